import * as z from 'zod'
import type { Files } from '../../core/files/files'
import { agentCommands } from '../agent-commands'
import { dryRun, operation } from './define'

const targetInput = z.object({ target: z.string().default('.claude/commands').describe('The folder of the templates') })

const statusIn = (files: Files, target: string) =>
  agentCommands(files, target).map(({ content, ...command }) => command)

export const commands = operation({
  summary: 'Whether each command template for coding agents is current, outdated or missing.',
  input: targetInput,
  run: ({ workspace }, { target }) => ({ commands: statusIn(workspace.files, target) }),
})

export const installCommands = operation({
  summary: 'Write the command templates. One that the user has changed is kept, unless forced.',
  input: targetInput.extend({ force: z.boolean().optional(), dryRun }),
  run: ({ workspace }, { target, force, dryRun }) =>
    workspace.change({ label: 'Install the agent commands', dryRun }, (draft) => {
      const kept: string[] = []
      for (const { file, status, modified, content } of agentCommands(draft, target)) {
        if (modified && !force) kept.push(file)
        else if (status !== 'current') draft.write(file, content)
      }
      return { commands: statusIn(draft, target), kept }
    }),
})
