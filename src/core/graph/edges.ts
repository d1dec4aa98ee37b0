import type { Source } from '../model/source'
import type { Task } from '../model/task'
import type { Graph } from './build'
import { type EdgeKind, type End, isTask, type Link, tasksIn } from './link'

export interface Edge extends Source {
  /** The prerequisite. */
  from: Task
  to: Task
  kind: EdgeKind
}

/** A link with its groups opened: all of `to` wait for all of `from`. */
export interface Bundle {
  from: Task[]
  to: Task[]
  link: Link
}

interface Opening {
  tasks: Task[]
  uses: number
}

const WIDE = 25

/** Tasks that another of their own phase waits for, and tasks that wait for another of their own phase. */
function innerEnds(links: readonly Link[]) {
  const inner = { from: new Set<Task>(), to: new Set<Task>() }
  for (const link of links) {
    const ends = { from: link.from.filter(isTask), to: link.to.filter(isTask) }
    for (const [side, opposite] of [
      ['from', 'to'],
      ['to', 'from'],
    ] as const) {
      const phases = new Set(ends[opposite].map((task) => task.phaseKey))
      for (const task of ends[side]) if (phases.has(task.phaseKey)) inner[side].add(task)
    }
  }
  return inner
}

/** Between whole phases or stories, only the last tasks of one and the first of the other are joined. */
export function bundlesOf({ links }: Pick<Graph, 'links'>): Bundle[] {
  const inner = innerEnds(links)
  const outermost = (tasks: readonly Task[], side: 'from' | 'to') => {
    const outer = tasks.filter((task) => !inner[side].has(task))
    return outer.length > 0 ? outer : [...tasks]
  }
  const opened = { from: new Map<End, Opening>(), to: new Map<End, Opening>() }
  function open(link: Link, side: 'from' | 'to'): Task[] {
    const tasks = link[side].flatMap((end) => {
      if (isTask(end)) return end
      const opening = opened[side].get(end) ?? { tasks: outermost(tasksIn(end), side), uses: 0 }
      opened[side].set(end, opening)
      // A wide phase that very many statements name would be listed whole for each, so one task comes to stand for it.
      return ++opening.uses > WIDE && opening.tasks.length > WIDE ? opening.tasks.slice(-1) : opening.tasks
    })
    return link.kind === 'structural' && crossesPhases(link) ? outermost(tasks, side) : tasks
  }
  return links
    .map((link) => ({ from: open(link, 'from'), to: open(link, 'to'), link }))
    .filter(({ from }) => from.length > 0)
}

export function crossesPhases({ from, to }: Link): boolean {
  const phaseOf = (end: End | undefined) => end && tasksIn(end)[0]?.phaseKey
  return phaseOf(from[0]) !== phaseOf(to[0])
}

/** Listing every pair of a wider bundle would make the output quadratic. */
export const isWide = ({ from, to }: Bundle) => from.length * to.length > WIDE * (from.length + to.length)

/** Each pair once, under its strongest kind. Of a wide bundle, every task is listed but not every pair. */
export function edgesOf(bundles: readonly Bundle[]): Edge[] {
  const edges: Edge[] = []
  const listed = new Map<Task, Set<Task>>()
  for (const bundle of bundles) {
    const { kind, file, line } = bundle.link
    const firstOnly = isWide(bundle) ? bundle.to.slice(0, 1) : bundle.to
    for (const from of bundle.from) {
      const targets = listed.get(from) ?? new Set()
      listed.set(from, targets)
      for (const to of from === bundle.from.at(-1) ? bundle.to : firstOnly) {
        if (!targets.has(to)) edges.push({ from, to, kind, file, line })
        targets.add(to)
      }
    }
  }
  return edges
}
