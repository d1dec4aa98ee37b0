import { PLAN_GAP } from '../../../model/breakdown'
import type { Feature } from '../../../model/feature'
import { phaseName } from '../../../model/find'
import { canonicalId } from '../../../model/ids'
import type { Phase, Task } from '../../../model/task'
import type { FormatTraits } from '../../format'
import type { YamlMap } from '../../yaml/render'
import { parallelCount } from '../tasks/counts'
import { taskEntry } from '../tasks/values'
import { NOTES_LIMIT, TASK_TYPES } from '../vocabulary'
import { ordersOf, prerequisitesOf } from './dependencies'
import { ownIds, storyId } from './ids'
import { type Ledger, unlessEmpty } from './ledger'

const TYPE_SIGNS: [(typeof TASK_TYPES)[number], RegExp][] = [
  ['test', /^(?:\S+ ){0,4}tests?\b|^(?:verify|validate)\b|测试|測試|テスト/i],
  ['documentation', /^(?:\S+ ){0,3}`?(?:document(?:ation)?|docs|readme|changelog)\b|文档|ドキュメント/i],
  ['refactor', /^refactor|重构|リファクタ/i],
]

/** Markdown has no task types and the schema requires one, so it is told from the wording. */
function typeOf(task: Task, phase: Phase): string {
  const stated = TASK_TYPES.find((type) => type === task.type)
  const worded = TYPE_SIGNS.find(([, sign]) => sign.test(task.title.slice(0, 200)))?.[0]
  return stated ?? worded ?? (/\bset ?up\b/i.test(phase.title) ? 'setup' : 'implementation')
}

/** The written numbers where they are whole and rise, and otherwise 1, 2, 3. */
function phaseNumbers(phases: Phase[], ledger: Ledger): Map<string, number> {
  const isUsable = phases.every(
    ({ label }, index) => /^\d{1,6}$/.test(label) && Number(label) > Number(phases[index - 1]?.label ?? -1),
  )
  const labelled = phases.find(({ label }) => label)
  if (!isUsable && labelled)
    ledger.note('adjusted', labelled, 'Phases are numbered from 1, and their labels kept as original_number.')
  return new Map(phases.map(({ key, label }, index) => [key, isUsable ? Number(label) : index + 1]))
}

export function tasksBody(
  feature: Feature,
  traits: FormatTraits,
  header: YamlMap,
  sources: string[],
  ledger: Ledger,
): YamlMap {
  const { phases, tasks } = feature
  const ids = ownIds(ledger, tasks, () => 'T001')
  const known = new Set(tasks.map(({ id }) => canonicalId(id)))
  const numbers = phaseNumbers(phases, ledger)
  const { waitsFor, circular } = prerequisitesOf(feature, traits, ledger)
  const idsOf = (others: Iterable<Task> = []) => [...others].flatMap((other) => ids.get(other) ?? [])

  function entryOf(task: Task, phase: Phase): YamlMap {
    const id = ids.get(task) ?? task.id
    const isLong = [...(task.notes ?? '')].length > NOTES_LIMIT
    const values = {
      ...task,
      // In YAML, lint finds a gap by its title.
      title: (task.tags.some((tag) => `[${tag}]` === PLAN_GAP) ? `${PLAN_GAP} ` : '') + (task.title || id),
      description: [task.description, isLong && task.notes].filter(Boolean).join('\n\n'),
      notes: isLong ? undefined : task.notes,
      type: typeOf(task, phase),
      story: task.story && storyId(task.story),
      dependsOn: idsOf(waitsFor.get(task)),
    }
    const unknown = task.dependsOn.filter((other) => !known.has(canonicalId(other)))
    const entry = {
      ...taskEntry(id, values, task.status),
      original_id: (id !== task.id && task.id) || undefined,
      group: task.group ?? undefined,
      tags: unlessEmpty(task.tags),
      unresolved_dependencies: unlessEmpty([...idsOf(circular.get(task)), ...unknown]),
    }
    ledger.take(task, [entry, task.story, task.status, task.dependsOn])
    return entry
  }

  const entries = new Map(phases.map((phase) => [phase.key, { phase, tasks: [] as YamlMap[] }]))
  for (const task of tasks) {
    const own = entries.get(task.phaseKey)
    own?.tasks.push(entryOf(task, own.phase))
  }
  const phaseEntries = [...entries.values()].map(({ phase, tasks: own }, index) => {
    const number = numbers.get(phase.key) ?? 0
    const next = phases[index + 1]
    const details = ledger.take(
      { ...phase, endLine: next?.file === phase.file ? next.line - 1 : Number.POSITIVE_INFINITY },
      { purpose: phase.goal, independent_test: phase.independentTest, checkpoint: phase.checkpoint },
    )
    return {
      number,
      original_number: (phase.label !== String(number) && phase.label) || undefined,
      title: phase.title || phaseName(phase) || 'Tasks',
      story_reference: phase.story ? storyId(phase.story) : undefined,
      ...details,
      tasks: own,
    }
  })
  return {
    tasks: header,
    summary: { total_tasks: tasks.length, total_phases: phases.length, parallel_opportunities: parallelCount(tasks) },
    phases: phaseEntries,
    dependencies: ordersOf(feature, numbers),
    other_sections: ledger.otherSections(...sources),
  }
}
