import * as z from 'zod'
import { formatOf } from '../../core/formats'
import { changeTasks } from '../../core/formats/change-tasks'
import { readLooseList } from '../../core/formats/loose-list'
import { outsideOf } from '../../core/graph/outside'
import { danglingWarnings } from '../../core/model/dangling'
import { UserError } from '../../core/model/errors'
import { documentsOf, type Feature } from '../../core/model/feature'
import { findPhase, findTask, phaseName } from '../../core/model/find'
import { nextId } from '../../core/model/ids'
import type { Status, Task, TaskChange } from '../../core/model/task'
import { isWithin, joinPath } from '../../core/text/paths'
import { taskRows } from '../task-rows'
import type { Workspace } from '../workspace'
import { dryRun, featureInput, operation, requiredLine, singleLine, taskInput } from './define'
import { findPlace, placeInput, statusInput, valuesInput } from './task-inputs'

// Only some changes need the graph, and it is slow to load.
const loadGraphChecks = () => import('../../core/formats/change-dependency')

/** A task's key changes with its wording where its ID is missing or shared; its position then still finds it. */
function counterpart(task: Task, before: Feature, after: Feature): Task | undefined {
  return after.tasks.find(({ key }) => key === task.key) ?? after.tasks[before.tasks.indexOf(task)]
}

function warningsOn(workspace: Workspace, before: Feature, after: Feature): string[] {
  const isElsewhere = (id: string) => outsideOf(after, () => workspace.features()).some(({ name }) => name === id)
  return danglingWarnings(before, after, isElsewhere)
}

function changeTask(
  workspace: Workspace,
  input: z.output<typeof taskInput> & { dryRun?: boolean },
  label: (name: string) => string,
  describe: (task: Task, feature: Feature) => TaskChange,
) {
  return workspace.change(
    { label: ({ task }: { task: Task }) => label(task.id || 'task'), dryRun: input.dryRun },
    async (draft) => {
      const feature = workspace.featureIn(draft, input.feature)
      const task = findTask(feature, input)
      const change = describe(task, feature)
      const changed = changeTasks(draft, feature, change)
      const result = (change.kind !== 'remove-task' && counterpart(task, feature, changed)) || task
      if ('values' in change && change.values.dependsOn)
        (await loadGraphChecks()).refuseNewCycles(changed, result, task)
      const mayDangle = change.kind === 'remove-task' || change.kind === 'edit-task'
      return { task: result, warnings: mayDangle ? warningsOn(workspace, feature, changed) : [] }
    },
  )
}

function listing(feature: Feature, { status, file }: { status?: Status; file?: string }) {
  const isInFile = (source: { file: string }) => file === undefined || source.file === file
  const tasks = feature.tasks.filter((task) => isInFile(task) && (!status || task.status === status))
  return {
    tasks: taskRows(feature, tasks),
    problems: feature.problems.filter(isInFile).map(({ fix, ...rest }) => rest),
  }
}

export const list = operation({
  summary: "List a feature's tasks in file order.",
  input: featureInput.extend({ status: statusInput.optional() }),
  run({ workspace }, { feature: path, status }) {
    const feature = workspace.feature(path)
    return { feature: feature.path, ...listing(feature, { status }) }
  },
})

export const listFile = operation({
  summary: 'List the tasks in one file, whether or not it belongs to a feature.',
  input: z.object({ file: z.string().transform((file) => joinPath(file)), status: statusInput.optional() }),
  run({ workspace }, { file, status }) {
    const owner = workspace.discovery.features.findLast(({ path }) => isWithin(path, file))
    const feature = owner && workspace.feature(owner.path)
    const isListed = feature && documentsOf(feature, 'tasks').includes(file)
    return {
      feature: feature?.path ?? null,
      ...listing(isListed ? feature : readLooseList(workspace.files, file), { status, file }),
    }
  },
})

export const setStatus = operation({
  summary: "Set a task's status.",
  input: taskInput.extend({ status: statusInput, reason: singleLine.optional().describe('Why it is blocked'), dryRun }),
  run: ({ workspace }, { status, reason, ...input }) =>
    changeTask(
      workspace,
      input,
      (name) => `Mark ${name} ${status}`,
      (task) => ({ kind: 'set-status', task, status, reason }),
    ),
})

export const edit = operation({
  summary: "Change a task's wording or fields. Fields that are left out stay as they are.",
  input: taskInput.extend({ values: valuesInput, dryRun }),
  run: ({ workspace }, { values, ...input }) =>
    changeTask(
      workspace,
      input,
      (name) => `Edit ${name}`,
      (task) => ({ kind: 'edit-task', task, values }),
    ),
})

export const remove = operation({
  summary: 'Delete a task with all its lines.',
  input: taskInput.extend({ dryRun }),
  run: ({ workspace }, input) =>
    changeTask(
      workspace,
      input,
      (name) => `Delete ${name}`,
      (task) => ({ kind: 'remove-task', task }),
    ),
})

export const move = operation({
  summary: 'Move a task before or after another, or to the end of a phase. IDs stay as they are.',
  input: taskInput.extend({ ...placeInput.shape, dryRun }),
  async run({ workspace }, input) {
    const { orderWarnings } = await loadGraphChecks()
    let warnings: string[] = []
    const result = await changeTask(
      workspace,
      input,
      (name) => `Move ${name}`,
      (task, feature) => {
        const place = findPlace(feature, input)
        if (!place) throw new UserError('usage', 'Say where the task goes: before, after or phase.')
        if (Object.values(place).includes(task)) throw new UserError('usage', 'A task cannot be placed beside itself.')
        warnings = orderWarnings(feature, task, place)
        return { kind: 'move-task', task, place }
      },
    )
    return { ...result, warnings }
  },
})

export const add = operation({
  summary: 'Add a task, by default at the end of the last phase. Its ID is the highest plus one.',
  input: featureInput.extend({ values: valuesInput.extend({ title: requiredLine }), ...placeInput.shape, dryRun }),
  run: ({ workspace }, input) =>
    workspace.change(
      { label: ({ task }: { task: Task }) => `Add ${task.id || 'task'}`, dryRun: input.dryRun },
      async (draft) => {
        let feature = workspace.featureIn(draft, input.feature)
        if (feature.phases.length === 0) feature = changeTasks(draft, feature, { kind: 'add-phase', title: 'Tasks' })
        const mainFile = feature.phases[0]?.file
        const lastPhase = feature.phases.findLast((phase) => phase.file === mainFile)
        const place = findPlace(feature, input) ?? (lastPhase && { endOf: lastPhase })
        if (!place) throw new UserError('refused', `${feature.path} has no phase to add a task to.`)
        const ids = feature.tasks.map((task) => task.id)
        const id = nextId(ids, formatOf(feature).firstTaskId(feature))
        const changed = changeTasks(draft, feature, { kind: 'add-task', id, values: input.values, place })
        const known = new Set(feature.tasks.map((task) => task.key))
        const task = changed.tasks.find(({ key }) => !known.has(key))
        if (!task) throw new UserError('refused', 'That text would not be read as a task. Nothing was written.')
        if (input.values.dependsOn) (await loadGraphChecks()).refuseNewCycles(changed, task)
        return { task, warnings: warningsOn(workspace, feature, changed) }
      },
    ),
})

export const addPhase = operation({
  summary: 'Add a phase, by default after the last one.',
  input: featureInput.extend({ title: requiredLine, after: z.string().optional(), dryRun }),
  run: ({ workspace }, { title, ...input }) =>
    workspace.change({ label: `Add phase ${title}`, dryRun: input.dryRun }, (draft) => {
      const feature = workspace.featureIn(draft, input.feature)
      const after = input.after === undefined ? undefined : findPhase(feature, input.after)
      return { phases: changeTasks(draft, feature, { kind: 'add-phase', title, after }).phases.map(phaseName) }
    }),
})

export const renamePhase = operation({
  summary: 'Give a phase another title. Its number stays.',
  input: featureInput.extend({ phase: z.string(), title: requiredLine, dryRun }),
  run: ({ workspace }, { title, ...input }) =>
    workspace.change({ label: `Rename phase to ${title}`, dryRun: input.dryRun }, (draft) => {
      const feature = workspace.featureIn(draft, input.feature)
      const phase = findPhase(feature, input.phase)
      return { phases: changeTasks(draft, feature, { kind: 'rename-phase', phase, title }).phases.map(phaseName) }
    }),
})
