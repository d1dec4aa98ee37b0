import { groupBy } from '../../../graph/collect'
import { roleOf, roleOfTitle } from '../../../graph/phase-roles'
import type { DependencyEnd } from '../../../model/dependency'
import type { TaskList } from '../../../model/feature'
import { canonicalId } from '../../../model/ids'
import type { Phase } from '../../../model/task'
import type { Reference } from './references'
import type { Side } from './statement'
import type { TaskIds } from './task-ids'

/** Ranges stop opening once they have named this many tasks in all, which no real plan comes near. */
const RANGE_BUDGET = 1_000_000

const taskEnd = (id: string): DependencyEnd => ({ kind: 'task', id })
const phaseEnd = ({ key }: Phase): DependencyEnd => ({ kind: 'phase', key })

/** Turns what a statement names into the tasks, stories and phases of a feature. */
export class EndResolver {
  #budget = RANGE_BUDGET
  readonly #byName: Map<string, Phase[]>
  readonly #stories: string[]

  constructor(
    private readonly list: Pick<TaskList, 'phases' | 'tasks'>,
    private readonly ids: TaskIds,
  ) {
    const names = list.phases.flatMap((phase) => [phase.label, roleOf(phase)].map((name) => ({ name, phase })))
    const grouped = groupBy(names, ({ name, phase }) => `${phase.file}\n${canonicalId(name)}`)
    this.#byName = new Map([...grouped].map(([name, found]) => [name, found.map(({ phase }) => phase)]))
    this.#stories = [...new Set(list.phases.flatMap((phase) => phase.story ?? []))]
  }

  resolve(side: Side, file: string, opposite: Side | null): DependencyEnd[] {
    if (side.kind === 'task') return [{ kind: 'task', id: side.task.id, key: side.task.key }]
    if (side.kind === 'phase') return [phaseEnd(side.phase)]
    if (side.kind === 'feature') return [{ kind: 'feature', name: '' }]
    return side.entries.flatMap(({ reference }) => this.#endsOf(reference, file, opposite))
  }

  #endsOf({ kind, name, last }: Reference, file: string, opposite: Side | null): DependencyEnd[] {
    switch (kind) {
      case 'task':
        return last === undefined
          ? [taskEnd(name)]
          : this.#spend(this.ids.between(name, last, this.#budget)).map(taskEnd)
      case 'previous': {
        if (opposite?.kind !== 'task' || this.#budget <= 0) return []
        const above = this.#spend(this.list.tasks.slice(0, this.list.tasks.indexOf(opposite.task)))
        return above.flatMap(({ id, key, file: own }) => (own === file ? { kind: 'task', id, key } : []))
      }
      case 'story': {
        const isNamed = (id: string) => isBetween(Number(/\d+/.exec(id)?.[0]), name, last ?? name)
        const stories = last === undefined ? [`US${name}`] : this.#stories.filter(isNamed)
        return stories.map((id) => ({ kind: 'story', id }))
      }
      case 'stories':
        return this.#stories.map((id) => ({ kind: 'story', id }))
      case 'feature':
        return [name, last].flatMap((each) => (each ? { kind: 'feature', name: each } : []))
      case 'role':
        return this.#phaseNamed(roleOfTitle(name), file).map(phaseEnd)
      case 'phase':
        return this.#phasesBetween(name, last, file).map(phaseEnd)
    }
  }

  #spend<T>(named: T[]): T[] {
    this.#budget -= named.length
    return named
  }

  /** A name that two phases of the file share names neither. */
  #phaseNamed(name: string, file: string): Phase[] {
    const found = this.#byName.get(`${file}\n${canonicalId(name)}`)
    if (found) return found.length === 1 ? found : []
    const elsewhere = this.list.phases.filter((phase) => phase.label === name)
    return elsewhere.length === 1 ? elsewhere : []
  }

  #phasesBetween(first: string, last: string | undefined, file: string): Phase[] {
    const [from] = this.#phaseNamed(first, file)
    if (last === undefined) return from ? [from] : []
    const [to] = this.#phaseNamed(last, file)
    const { phases } = this.list
    return from && to ? phases.slice(phases.indexOf(from), phases.indexOf(to) + 1) : []
  }
}

const isBetween = (number: number, first: string, last: string) => number >= Number(first) && number <= Number(last)
