import * as z from 'zod'
import type { Draft } from '../../core/files/draft'
import * as dependencies from '../../core/formats/change-dependency'
import { type Graph, isOutside, nameOf, readinessOf, waitsFor } from '../../core/graph'
import { bundlesOf, edgesOf, isWide } from '../../core/graph/edges'
import { toDot, toMermaid } from '../../core/graph/export'
import { findTask } from '../../core/model/find'
import { isFinished, type Task } from '../../core/model/task'
import { graphOf } from '../graph-of'
import { taskRows } from '../task-rows'
import type { Workspace } from '../workspace'
import { dryRun, featureInput, operation, taskInput } from './define'

const WAITING_SHOWN = 20
const WAITS_SHOWN = 10

/** A task with no ID goes by its key. */
const idOf = (task: Task) => task.id || task.key
const idsOf = (tasks: readonly Task[]) => tasks.map(idOf)

function outsideEdges({ links }: Graph) {
  return links.flatMap(({ from, file, line }) =>
    from
      .filter(isOutside)
      .map(({ name, feature, isFinished }) => ({ name, feature, finished: isFinished, file, line })),
  )
}

export const next = operation({
  summary: 'The tasks that can start now, those with the longest chain of work behind them first.',
  input: featureInput.extend({ limit: z.int().positive().optional().describe('At most this many tasks') }),
  run({ workspace }, input) {
    const feature = workspace.feature(input.feature)
    const graph = graphOf(workspace, feature)
    const [critical, mvp] = [new Set(graph.criticalPath), new Set(graph.mvp)]
    const ready = graph.ready.slice(0, input.limit)
    const waiting = graph.waves.flat().filter((task) => readinessOf(graph, task) === 'waiting')
    const withStatus = (status: Task['status']) => idsOf(feature.tasks.filter((task) => task.status === status))
    return {
      feature: feature.path,
      tasks: taskRows(feature, ready).map((row, index) => {
        const task = ready[index] as Task
        return { ...row, critical: critical.has(task), mvp: mvp.has(task) }
      }),
      remaining: feature.tasks.filter((task) => !isFinished(task)).length,
      doing: withStatus('doing'),
      blocked: withStatus('blocked'),
      waiting: waiting.slice(0, WAITING_SHOWN).map((task) => ({
        id: idOf(task),
        waitsFor: waitsFor(graph, task, WAITS_SHOWN).map(({ on }) => nameOf(on)),
      })),
      cycles: graph.cycles.map((cycle) => idsOf(cycle.tasks)),
    }
  },
})

export const read = operation({
  summary: "A feature's waves, critical path, cycles, MVP slice and edges. An edge leads from the prerequisite.",
  input: featureInput.extend({ format: z.enum(['mermaid', 'dot']).optional().describe('Also return it as a diagram') }),
  run({ workspace }, { feature: path, format }) {
    const feature = workspace.feature(path)
    const graph = graphOf(workspace, feature)
    const bundles = bundlesOf(graph)
    return {
      feature: feature.path,
      waves: graph.waves.map(idsOf),
      criticalPath: idsOf(graph.criticalPath),
      cycles: graph.cycles.map((cycle) => idsOf(cycle.tasks)),
      edges: edgesOf(bundles).map((edge) => ({ ...edge, from: idOf(edge.from), to: idOf(edge.to) })),
      bundles: bundles
        .filter(isWide)
        .map(({ from, to, link: { kind, file, line } }) => ({ from: idsOf(from), to: idsOf(to), kind, file, line })),
      outside: outsideEdges(graph),
      ready: idsOf(graph.ready),
      mvp: idsOf(graph.mvp),
      diagram: format && { mermaid: toMermaid, dot: toDot }[format](graph),
    }
  },
})

const pairInput = taskInput.extend({
  on: z.string().describe('The ID or key of the prerequisite'),
  onLine: z.int().positive().optional().describe('Chooses among prerequisites that share an ID'),
  dryRun,
})

function pairIn(workspace: Workspace, draft: Draft, input: z.output<typeof pairInput>) {
  const feature = workspace.featureIn(draft, input.feature)
  return { feature, task: findTask(feature, input), on: findTask(feature, { task: input.on, line: input.onLine }) }
}

export const addDependency = operation({
  summary: "State that a task waits for another, in the file's own style. A cycle is refused with its path.",
  input: pairInput,
  run: ({ workspace }, input) =>
    workspace.change({ label: `Make ${input.task} wait for ${input.on}`, dryRun: input.dryRun }, (draft) => {
      const { feature, task, on } = pairIn(workspace, draft, input)
      dependencies.addDependency(draft, feature, task, on)
      return { task: nameOf(task), on: nameOf(on) }
    }),
})

export const removeDependency = operation({
  summary: 'Remove a stated dependency of one task on another. `stillStated` is a place that must be changed by hand.',
  input: pairInput,
  run: ({ workspace }, input) =>
    workspace.change({ label: `Stop ${input.task} waiting for ${input.on}`, dryRun: input.dryRun }, (draft) => {
      const { feature, task, on } = pairIn(workspace, draft, input)
      const stillStated = dependencies.removeDependency(draft, feature, task, on)
      return { task: nameOf(task), on: nameOf(on), stillStated }
    }),
})

export const renumber = operation({
  summary: "Renumber a feature's tasks in execution order, and rewrite every reference to them.",
  input: featureInput.extend({ dryRun }),
  run: async ({ workspace }, input) => (await import('../renumber')).renumber(workspace, input),
})
