import { roleOfTitle } from '../../../graph/phase-roles'
import type { TaskList } from '../../../model/feature'
import { stableKeys } from '../../../model/keys'
import type { Phase, Task } from '../../../model/task'
import { baseName } from '../../../text/paths'
import { readDependencies } from '../dependencies'
import { leadOf, paragraphsOf } from './details'
import { unwrap } from './escape'
import { fieldOf, readFields } from './fields'
import { isParallelTag, isStoryTag, ownStoryIn } from './row'
import { skippingMarks, statusHolder, statusOfEntry } from './status'
import type { Block, Section, TaskFile } from './types'
import { valuesOf } from './values'

/** The lines of a phase that are not its tasks. */
function blocksAround({ first, last, entries }: Section): Block[] {
  const ends = [...entries.map((entry) => entry.first - 1), last]
  return ends
    .map((end, index) => ({ first: (entries[index - 1]?.last ?? first - 1) + 1, last: end }))
    .filter((block) => block.first <= block.last)
}

/** "Foundational (US1, US2)" serves those stories and is not one of them. */
function storyOfPhase(title: string): string | null {
  return ownStoryIn(roleOfTitle(title) === 'other' ? title : title.replace(/\([^()]{0,40}US\d[^()]{1,40}US\d.*/, ''))
}

function phaseOf(list: TaskFile, section: Section, key: string): Phase {
  const { label, title } = section
  const phase: Phase = { key, label, title, story: storyOfPhase(title), file: list.file, line: section.first + 1 }
  const fields = blocksAround(section).flatMap((block) => readFields(list.lines, block))
  for (const name of ['goal', 'independentTest', 'checkpoint'] as const) {
    const field = fieldOf({ fields }, name)
    if (field) phase[name] = leadOf(list, field).text || paragraphsOf(list, field)
  }
  return phase
}

function tasksOf(list: TaskFile, section: Section, phaseKey: string, skipping: ReadonlySet<string>) {
  const { file, text, lines } = list
  let group: string | null = null
  let at = section.first + 1
  return section.entries.map((entry): Task => {
    for (let line = lines[at]; line && at < entry.first; line = lines[++at]) {
      if (line.level) group = unwrap(line.content.replaceAll('**', ''))
    }
    at = entry.last + 1
    const last = lines[entry.last] ?? entry.line
    const tags = entry.row.tags.filter((tag) => !isParallelTag(tag) && !isStoryTag(tag) && tag.text.length > 1)
    return {
      key: '',
      id: entry.id,
      status: statusOfEntry(statusHolder(entry), skipping),
      ...valuesOf(list, entry),
      phaseKey,
      group,
      tags: tags.map((tag) => tag.text),
      file,
      line: entry.line.number,
      endLine: last.number,
      text: text.slice(entry.line.start, last.start + last.text.length),
    }
  })
}

/** Keys in a further list carry its name, so that adding a list changes no key. */
function readOne(list: TaskFile, isMain: boolean): Pick<TaskList, 'phases' | 'tasks'> {
  const scope = isMain ? '' : `${baseName(list.file)}:`
  const phaseKeys = stableKeys(list.sections.map(({ label, title }) => ({ id: label, title })))
  const phases = list.sections.map((section, index) => phaseOf(list, section, scope + phaseKeys[index]))
  const skipping = skippingMarks(list)
  const tasks = list.sections.flatMap((section, index) => tasksOf(list, section, scope + phaseKeys[index], skipping))
  const keys = stableKeys(tasks)
  tasks.forEach((task, index) => {
    task.key = scope + keys[index]
  })
  return { phases, tasks }
}

/** The model of a feature's lists. The first is the main one. `plans` may state what the whole feature waits for. */
export function taskListOf(
  lists: readonly TaskFile[],
  plans: readonly { file: string; text: string }[] = [],
): TaskList {
  const read = lists.map((list, index) => readOne(list, index === 0))
  const phases = read.flatMap((list) => list.phases)
  const tasks = read.flatMap((list) => list.tasks)
  const { dependencies, problems } = readDependencies([...lists, ...plans], { phases, tasks })
  return { phases, tasks, dependencies, problems: lists.flatMap((list) => list.problems).concat(problems) }
}
