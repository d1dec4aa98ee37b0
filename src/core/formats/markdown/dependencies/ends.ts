import { append } from '../../../graph/collect'
import { roleOf, roleOfTitle } from '../../../graph/phase-roles'
import type { DependencyEnd } from '../../../model/dependency'
import type { TaskList } from '../../../model/feature'
import { canonicalId } from '../../../model/ids'
import type { Phase, Task } from '../../../model/task'
import type { Group } from './groups'
import type { Reference } from './references'
import type { Side } from './statement'
import type { TaskIds } from './task-ids'

/** Ranges and words such as "all" stop opening once they have named this much, which no real plan comes near. */
export const BUDGET = 250_000

const taskEnd = (id: string): DependencyEnd => ({ kind: 'task', id })
const exactEnd = ({ id, key }: Task): DependencyEnd => ({ kind: 'task', id, key })
const storyEnd = (id: string): DependencyEnd => ({ kind: 'story', id })
const phaseEnd = ({ key }: Phase): DependencyEnd => ({ kind: 'phase', key })

/** Turns what a statement names into the tasks, stories and phases of a feature. */
export class EndResolver {
  #budget = BUDGET
  /** Whether something has been left unopened. */
  isSpent = false
  readonly #groups: Map<string, Group>
  /** Indexes of phases, by label and by role, both with and without their file. */
  readonly #phases = new Map<string, number[]>()
  readonly #stories: string[]

  constructor(
    private readonly list: Pick<TaskList, 'phases' | 'tasks'>,
    private readonly ids: TaskIds,
    groups: readonly Group[],
  ) {
    this.#groups = new Map(groups.map((group) => [group.id, group]))
    for (const [index, phase] of list.phases.entries()) {
      for (const name of [phase.label, roleOf(phase)].map(canonicalId)) {
        append(this.#phases, name, index)
        append(this.#phases, `${phase.file}\n${name}`, index)
      }
    }
    this.#stories = [...new Set(list.phases.flatMap((phase) => phase.story ?? []))]
  }

  resolve(side: Side, file: string, opposite: Side | null): DependencyEnd[] {
    if (side.kind === 'task') return [exactEnd(side.task)]
    if (side.kind === 'group') return this.#membersOf(side, opposite)
    if (side.kind === 'name') return this.#endsOf(side.reference, file, opposite)
    if (side.kind === 'phase') return [phaseEnd(side.phase)]
    if (side.kind === 'feature') return [{ kind: 'feature', name: '' }]
    return side.entries.flatMap(({ reference }) => this.#endsOf(reference, file, opposite))
  }

  #endsOf({ kind, name, last }: Reference, file: string, opposite: Side | null): DependencyEnd[] {
    const { tasks, phases } = this.list
    switch (kind) {
      case 'task':
        return (last ? this.#spend(() => this.ids.between(name, last)) : [name]).flatMap((id) => {
          const group = this.#groups.get(id)
          return group ? this.#membersOf(group, opposite) : taskEnd(id)
        })
      case 'previous': {
        const above = this.#spend(() => (opposite?.kind === 'task' ? tasks.slice(0, tasks.indexOf(opposite.task)) : []))
        return above.filter((task) => task.file === file).map(exactEnd)
      }
      case 'story': {
        const numberOf = (id: string) => Number(/\d+/.exec(id)?.[0])
        const isInRange = (id: string) => numberOf(id) >= Number(name) && numberOf(id) <= Number(last)
        return (last ? this.#spend(() => this.#stories).filter(isInRange) : [`US${name}`]).map(storyEnd)
      }
      case 'stories':
        return this.#spend(() => this.#stories).map(storyEnd)
      case 'feature':
        return [name, last].flatMap((each) => (each ? { kind: 'feature', name: each } : []))
      case 'role':
      case 'phase': {
        const first = this.#indexOfPhase(kind === 'role' ? roleOfTitle(name) : name, file)
        const final = last ? this.#indexOfPhase(last, file) : first
        return first === undefined || final === undefined
          ? []
          : this.#spend(() => phases.slice(first, final + 1)).map(phaseEnd)
      }
    }
  }

  /** A task that names its own group says where it belongs, and nothing of order. */
  #membersOf({ tasks }: Group, opposite: Side | null): DependencyEnd[] {
    const members = this.#spend(() => tasks)
    return opposite?.kind === 'task' && members.includes(opposite.task) ? [] : members.map(exactEnd)
  }

  #spend<T>(open: () => T[]): T[] {
    this.isSpent = this.#budget <= 0
    const named = this.isSpent ? [] : open()
    this.#budget -= named.length
    return named
  }

  /** The file's own phases come first. A name that two phases share names neither. */
  #indexOfPhase(written: string, file: string): number | undefined {
    const name = canonicalId(written)
    const found = this.#phases.get(`${file}\n${name}`) ?? this.#phases.get(name)
    return found?.length === 1 ? found[0] : undefined
  }
}
