import * as z from 'zod'
import { UserError } from '../../core/model/errors'
import { joinPath } from '../../core/text/paths'
import { commitDiffs, committedFiles, workingDiff } from '../git/diff'
import { locateRepository } from '../git/locate'
import { openGit, requireGit } from '../git/open'
import { underWay } from '../git/repository-state'
import { uncommittedFiles } from '../git/status'
import { tagPhase } from '../git/tasks/checkpoint'
import { commitTask, prepareCommit as prepareTaskCommit } from '../git/tasks/commit-task'
import { readHistory, taskCommits } from '../git/tasks/history'
import { readProgress } from '../git/tasks/progress'
import { planRevert } from '../git/tasks/revert-plan'
import { revertTasks } from '../git/tasks/revert-task'
import type { FeatureInGit } from '../git/tasks/versions'
import type { Workspace } from '../workspace'
import { dryRun, featureInput, noInput, operation, requiredLine, taskInput } from './define'

const hash = z.string().regex(/^([0-9a-f]{40}|[0-9a-f]{64})$/, "must be a commit's whole hash")
const force = z.boolean().optional().describe('Proceed where the call would ask')
const identityPart = requiredLine.refine((text) => !/[<>]/.test(text), 'must not hold < or >')
const identity = z
  .object({ name: identityPart, email: identityPart, remember: z.boolean().optional() })
  .optional()
  .describe("The author, where git has none; `remember` keeps it in the repository's settings")

const revertInput = taskInput.partial({ task: true }).extend({
  since: z.string().optional().describe("In place of a task: all those committed since this checkpoint's phase or tag"),
  withDependents: z.boolean().optional().describe('Also revert the finished tasks that depend on it'),
})
const namesOne = ({ task, since }: { task?: string; since?: string }) => (task === undefined) !== (since === undefined)
const NAME_ONE = 'Name either a task or a checkpoint.'

async function locate(workspace: Workspace, feature: string): Promise<FeatureInGit> {
  return { workspace, feature: workspace.feature(feature), git: await requireGit(workspace) }
}

export const status = operation({
  summary: 'List the uncommitted changes in the opened folder.',
  input: noInput,
  async run({ workspace }) {
    const git = await openGit(workspace)
    if (!git) return { repository: false, branch: null, underWay: null, files: [] }
    const [branch, files] = await Promise.all([git.reader.branch(), uncommittedFiles(git)])
    return { repository: true, branch, underWay: underWay(git.repository), files }
  },
})

export const init = operation({
  summary: 'Make an empty git repository in the opened folder.',
  input: noInput,
  async run({ workspace }) {
    if (locateRepository(workspace.root)) throw new UserError('refused', 'This folder is in a repository already.')
    await (await import('../git/init')).initRepository(workspace.root)
    workspace.emit({ type: 'git' })
    return {}
  },
})

export const show = operation({
  summary: 'List the files that a commit changed.',
  input: z.object({ commit: hash }),
  run: async ({ workspace }, { commit }) => ({ files: await committedFiles(await requireGit(workspace), commit) }),
})

export const diff = operation({
  summary: "Give a commit's diff, whole or of one file. With no commit, give a file's uncommitted changes.",
  input: z.object({ commit: hash.optional(), file: z.string().optional() }),
  async run({ workspace }, { commit, file }) {
    const git = await requireGit(workspace)
    if (commit) return { diffs: await commitDiffs(git, commit, file) }
    if (file === undefined) throw new UserError('usage', 'Name a commit or a file.')
    if (joinPath(file).split('/').includes('..'))
      throw new UserError('refused', 'This is outside the opened folder.', { file })
    return { diffs: [await workingDiff(git, joinPath(file))] }
  },
})

export const prepareCommit = operation({
  summary: 'Show what committing a task would involve: files, message, and what speaks against it.',
  input: taskInput,
  run: ({ workspace }, input) => prepareTaskCommit(workspace, input),
})

export const commit = operation({
  summary: 'Tick a task and commit that tick with its files. What was staged stays staged.',
  input: taskInput.extend({
    paths: z.array(z.string().min(1)).optional().describe("Files or folders; by default the task's own changed files"),
    message: z
      .string()
      .trim()
      .min(1, 'must not be empty')
      .refine((text) => !/[^\P{Cc}\t\r\n]/u.test(text), 'must not hold control characters')
      .optional()
      .describe('The trailers are added to it'),
    identity,
    force,
    dryRun,
  }),
  run: ({ workspace }, input) => commitTask(workspace, input),
})

export const commits = operation({
  summary: "List the commits of a feature's tasks, newest first.",
  input: featureInput,
  run: async ({ workspace }, { feature }) => ({ commits: await taskCommits(workspace, workspace.feature(feature)) }),
})

export const history = operation({
  summary: "List a feature's commits and checkpoints, and where its task list disagrees with the repository.",
  input: featureInput,
  run: ({ workspace }, { feature }) => readHistory(workspace, workspace.feature(feature)),
})

export const progress = operation({
  summary: "Count a feature's tasks at commits along its history.",
  input: featureInput,
  async run({ workspace }, { feature }) {
    const git = await openGit(workspace)
    return { progress: git ? await readProgress({ workspace, git, feature: workspace.feature(feature) }) : [] }
  },
})

export const prepareRevert = operation({
  summary: 'Preview a revert: its diff, class and dependents, and what would stop it.',
  input: revertInput.refine(namesOne, NAME_ONE),
  run: async ({ workspace }, input) => (await planRevert(await locate(workspace, input.feature), input)).preview,
})

export const revert = operation({
  summary: "Take back a task's commits in a new commit, and reopen the task.",
  input: revertInput.extend({ head: hash.optional(), identity, force, dryRun }).refine(namesOne, NAME_ONE),
  run: async ({ workspace }, input) => revertTasks(await locate(workspace, input.feature), input),
})

export const checkpoint = operation({
  summary: 'Tag HEAD as the end of a finished phase.',
  input: featureInput.extend({ phase: z.string().describe("The phase's number, title or key"), dryRun }),
  run: async ({ workspace }, input) => tagPhase(await locate(workspace, input.feature), input.phase, input.dryRun),
})
