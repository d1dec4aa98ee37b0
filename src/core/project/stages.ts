import type { Gate } from '../checklists/gate'
import { documentsOf, type Feature } from '../model/feature'
import { isFinished } from '../model/task'

export type StageName = 'spec' | 'plan' | 'checklists' | 'tasks' | 'implementation'

export interface Stage {
  name: StageName
  state: 'missing' | 'started' | 'done'
  /** The document to open, for the spec and the plan. */
  file?: string
}

export interface Standing {
  stages: Stage[]
  /** Null once every task is finished. */
  next: Stage | null
}

/** `isTemplate` says whether a document still holds its template's placeholders. */
export function standingOf(feature: Feature, gate: Gate, isTemplate: (file: string) => boolean): Standing {
  const written = (name: StageName, file: string | undefined): Stage => {
    if (file === undefined) return { name, state: 'missing' }
    return { name, state: isTemplate(file) ? 'started' : 'done', file }
  }
  const counted = (name: StageName, hasBegun: boolean, isDone: boolean): Stage => ({
    name,
    state: hasBegun ? (isDone ? 'done' : 'started') : 'missing',
  })
  const { tasks } = feature
  const [spec] = documentsOf(feature, 'spec')
  const [plan] = documentsOf(feature, 'plan')
  const implementation = counted(
    'implementation',
    tasks.some(({ status }) => status !== 'todo'),
    tasks.every(isFinished),
  )
  const stages = [
    written('spec', spec),
    written('plan', plan),
    counted('checklists', gate.checklists.length > 0, gate.passed),
    counted('tasks', tasks.length > 0, true),
    implementation,
  ]
  // Once there are tasks, the steps before them are behind the team, whether or not it took them.
  const ahead = tasks.length > 0 ? [implementation] : stages
  return { stages, next: ahead.find(({ state }) => state !== 'done') ?? null }
}
