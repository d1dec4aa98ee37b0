import { canonicalId } from '../model/ids'
import type { Phase, Task } from '../model/task'
import { append, groupBy, neighbours, runsOf } from './collect'
import type { Link } from './link'

/** One task list: its phases in working order, and those of them whose tasks state all that they wait for. */
export interface Outline {
  phases: ReadonlyMap<string, Phase>
  fullyStated: ReadonlySet<string>
}

export interface Structure {
  links: Link[]
  /** Whether the links already put `earlier` before `later`. */
  orders(earlier: Task, later: Task): boolean
}

/** A step is one phase, or stories side by side. Each story is a lane of it, and each lane a series of stages. */
interface Position {
  step: number
  lane: Task[]
  stage: number
  /** The first step that waits for the task: the next, unless a stated dependency has put the task off. */
  dueBy: number
}

/** The links that the layout of one list implies. All point forward in `tasks`, so they make no cycle. */
export function structureOf(tasks: readonly Task[], { phases, fullyStated }: Outline): Structure {
  const storyOf = (phaseKey: string) => canonicalId(phases.get(phaseKey)?.story ?? '')
  const steps = runsOf([...new Set(tasks.map((task) => task.phaseKey))], (a, b) => !!storyOf(a) && !!storyOf(b))
  const stepOfPhase = new Map(steps.flatMap((keys, step) => keys.map((key) => [key, step] as const)))
  const stepOf = (task: Task) => stepOfPhase.get(task.phaseKey) ?? 0
  const stagesOf = (lane: readonly Task[]) =>
    runsOf(lane, (a, b) => a.phaseKey === b.phaseKey && (fullyStated.has(a.phaseKey) || (a.parallel && b.parallel)))

  const dueBy = new Map<Task, number>()
  let latestStep = 0
  for (const task of tasks) {
    latestStep = Math.max(latestStep, stepOf(task))
    dueBy.set(task, latestStep + 1)
  }

  const links: Link[] = []
  function link(from: Task[], to: Task[]): void {
    const [first] = to
    if (!first || from.length === 0) return
    const { file, line } = (from[0]?.phaseKey !== first.phaseKey && phases.get(first.phaseKey)) || first
    links.push({ kind: 'structural', from, to, file, line })
  }

  const positions = new Map<Task, Position>()
  const entries = new Map<number, Task[][]>()
  const exits = new Map<number, Task[][]>()
  for (const [step, inStep] of groupBy(tasks, stepOf)) {
    for (const lane of groupBy(inStep, (task) => storyOf(task.phaseKey)).values()) {
      const stages = stagesOf(lane)
      for (const [stage, members] of stages.entries()) {
        for (const task of members) positions.set(task, { step, lane, stage, dueBy: dueBy.get(task) ?? 0 })
      }
      for (const [earlier, later] of neighbours(stages)) link(earlier, later)
      append(entries, step, stages[0] ?? [])
      for (const [due, part] of groupBy(lane, (task) => dueBy.get(task) ?? 0)) {
        append(exits, due, stagesOf(part).at(-1) ?? [])
      }
    }
  }
  for (const [step, starts] of entries) link(exits.get(step)?.flat() ?? [], starts.flat())

  return {
    links,
    orders(earlier, later) {
      const [a, b] = [positions.get(earlier), positions.get(later)]
      return !!a && !!b && (a.lane === b.lane ? a.stage < b.stage : a.dueBy <= b.step)
    },
  }
}
