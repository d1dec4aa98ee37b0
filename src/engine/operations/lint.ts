import * as z from 'zod'
import { Draft } from '../../core/files/draft'
import { UserError } from '../../core/model/errors'
import { CATALOGUE } from '../../core/rules'
import { turningOff } from '../../core/rules/config'
import { fixProblems } from '../../core/rules/fix'
import { lint } from '../../core/rules/lint'
import { joinPath } from '../../core/text/paths'
import { contextIn, contextOf } from '../lint-context'
import { listed, reportOn } from '../lint-report'
import type { Workspace } from '../workspace'
import { dryRun, featureInput, noInput, operation } from './define'

const scopeInput = z.object({
  feature: z.string().optional().describe("The feature's path or folder name; every feature without it"),
})

function pathsIn(workspace: Workspace, feature: string | undefined): string[] {
  return (feature === undefined ? workspace.discovery.features : [workspace.locate(feature)]).map(({ path }) => path)
}

export const run = operation({
  summary: 'List what is wrong with a plan: errors, warnings and hints, each with its file and line.',
  input: scopeInput,
  run: ({ workspace }, { feature }) =>
    reportOn(pathsIn(workspace, feature).map((path) => [path, lint(contextOf(workspace, path))])),
})

export const unsaved = operation({
  summary: "List one file's problems as they would be with this text saved.",
  input: featureInput.extend({ file: z.string(), text: z.string() }),
  run({ workspace }, { feature, file, text }) {
    const draft = new Draft(workspace.files)
    draft.write(file, text)
    const problems = lint(contextIn(workspace, draft, feature)).filter((problem) => problem.file === joinPath(file))
    return reportOn([[workspace.locate(feature).path, problems]])
  },
})

export const fix = operation({
  summary: 'Apply the safe fixes, and list the problems that remain.',
  input: scopeInput.extend({
    keys: z.array(z.string()).optional().describe('Only the problems with these keys'),
    dryRun,
  }),
  run: ({ workspace }, { feature, keys, dryRun }) =>
    workspace.change({ label: keys?.length === 1 ? 'Fix a problem' : 'Fix problems', dryRun }, (draft) => {
      const wanted = keys && new Set(keys)
      const results = pathsIn(workspace, feature).map((path) => ({
        path,
        ...fixProblems(draft, () => contextIn(workspace, draft, path), wanted),
      }))
      return {
        fixed: listed(results.map(({ path, fixed }) => [path, fixed])),
        ...reportOn(results.map(({ path, problems }) => [path, problems])),
      }
    }),
})

export const rules = operation({
  summary: 'List the lint rules.',
  input: noInput,
  run: () => ({ rules: [...CATALOGUE.values()] }),
})

export const turnOff = operation({
  summary: "Turn a rule off in the project's .specboard.yaml.",
  input: featureInput.extend({ rule: z.string(), dryRun }),
  run({ workspace }, { feature, rule, dryRun }) {
    if (!CATALOGUE.has(rule)) throw new UserError('usage', `There is no rule "${rule}".`)
    return workspace.change({ label: `Turn off ${rule}`, dryRun }, (draft) => {
      draft.apply(turningOff(draft, workspace.locate(feature).project, rule))
      return { rule }
    })
  },
})
