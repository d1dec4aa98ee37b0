import type { TaskList } from '../../../model/feature'
import { canonicalId } from '../../../model/ids'
import { referencesIn } from '../../../model/references'
import type { Requirement, Spec } from '../../../model/spec'
import type { Task } from '../../../model/task'
import { splitLines } from '../../../text/lines'
import { scan } from '../scan'

const MAPPING_TITLE = /requirements? (?:mapping|coverage)|traceability|需求(?:映射|追溯)/i
const ENTRY = /^[|* ]{0,6}([A-Za-z]{1,6}-?\d+[a-z]?)\b\**:? ?(.*)/
const TASK_RANGE = /\bT(\d+)(?: ?[-–] ?T(\d+))?/g
const BY_POSITION = /^(?:R|AC)(\d+)$/

function listedTasks(text: string, tasks: readonly Task[], positions: Map<string, number>): string[] {
  return [...text.matchAll(TASK_RANGE)].flatMap(([, first, last = first]) => {
    const [from, to] = [positions.get(canonicalId(`T${first}`)), positions.get(canonicalId(`T${last}`))]
    return from === undefined ? [] : tasks.slice(from, (to ?? from) + 1).map((task) => task.id)
  })
}

/** Entries such as `- R01 (Name): Tasks T001, T004-T006`, or table rows. A task list can be huge, so this does without remark. */
export function readMapping(file: string, text: string, tasks: readonly Task[]): Requirement[] {
  if (!MAPPING_TITLE.test(text)) return []
  const positions = new Map(tasks.map((task, index) => [canonicalId(task.id), index]))
  const entries: Requirement[] = []
  let isInside = false
  for (const { kind, content, number } of scan(text)) {
    if (kind === 'heading') isInside = MAPPING_TITLE.test(content)
    const [, id, rest = ''] = (isInside && (kind === 'item' || kind === 'table-row') && ENTRY.exec(content)) || []
    if (!id || positions.has(canonicalId(id))) continue
    entries.push({
      file,
      line: number,
      endLine: number,
      id,
      kind: BY_POSITION.test(id) ? 'criterion' : 'other',
      text: /^\((.*?)\)\**:/.exec(rest)?.[1] ?? rest,
      taskIds: listedTasks(rest, tasks, positions),
    })
  }
  return entries
}

/** Positions that nothing cites are named like the others, so that they can be. */
function positionalNames(used: readonly string[]): (position: number) => string | undefined {
  const ids = used.filter((id) => BY_POSITION.test(id))
  const names = new Map(ids.map((id) => [Number(id.replace(/\D+/, '')), id]))
  return (position) =>
    names.get(position) ?? ids[0]?.replace(/\d+/, (digits) => String(position).padStart(digits.length, '0'))
}

/**
 * Where a spec gives its criteria no IDs, `R03` and `AC3` mean the third one. `cited` holds the tasks' references.
 * Other entries of the mapping add their tasks to the requirement of that ID, or else define one.
 */
export function withMapping(spec: Spec, mapping: readonly Requirement[], cited: readonly string[]): Spec {
  const nameAt = positionalNames(cited.concat(mapping.map((entry) => entry.id)))
  const entries = new Map(mapping.map((entry) => [canonicalId(entry.id), entry]))
  const hasIds = spec.requirements.some(({ id }) => id)
  let position = 0
  const requirements = spec.requirements.map((requirement) => {
    const id = requirement.id || (requirement.kind === 'criterion' && !hasIds && nameAt(++position)) || ''
    const entry = entries.get(canonicalId(id))
    entries.delete(canonicalId(id))
    return { ...requirement, id, ...(entry && { taskIds: entry.taskIds }) }
  })
  for (const story of spec.stories) entries.delete(canonicalId(story.id))
  return { ...spec, requirements: hasIds ? requirements : requirements.concat([...entries.values()]) }
}

/** Gives a requirement the story whose phase cites it in its opening lines, as in a list of what the phase covers. */
export function withPhaseStories(
  spec: Spec,
  text: string,
  { phases, tasks }: Pick<TaskList, 'phases' | 'tasks'>,
): Spec {
  const lines = splitLines(text)
  const firstTasks = new Map(tasks.toReversed().map((task) => [task.phaseKey, task]))
  const stories = new Map<string, string>()
  for (const { key, story, file, line } of phases.toReversed()) {
    if (!story || file !== phases[0]?.file) continue
    const opening = lines.slice(line - 1, (firstTasks.get(key)?.line ?? line) - 1)
    for (const id of opening.flatMap((row) => referencesIn(row.text))) stories.set(canonicalId(id), story)
  }
  const requirements = spec.requirements.map((requirement) => {
    const story = requirement.story ?? stories.get(canonicalId(requirement.id))
    return story ? { ...requirement, story } : requirement
  })
  return { ...spec, requirements }
}
