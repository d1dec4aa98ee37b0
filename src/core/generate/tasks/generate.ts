import type { Draft } from '../../files/draft'
import { formatOf } from '../../formats'
import { readFeature } from '../../formats/change-tasks'
import { discover } from '../../formats/discover'
import type { TaskWriter, WrittenFile } from '../../formats/writer'
import { parseYaml } from '../../formats/yaml/parse'
import { tasksOf } from '../../model/breakdown'
import { UserError } from '../../model/errors'
import { documentsOf, type Feature, type FormatId, UNREADABLE_FILE } from '../../model/feature'
import { isWithin, isYamlPath } from '../../text/paths'
import { addTasks } from './add-tasks'
import { type Planned, type PlanningOptions, planTasks } from './index'
import { lostText } from './lost-text'

interface GenerateOptions extends Omit<PlanningOptions, 'traits' | 'writer' | 'existing'> {
  format?: FormatId
}

export interface Generated extends Planned {
  /** Whether the tasks complete a list that was there. */
  isUpdate: boolean
  /** The feature that holds the list, as it reads from the draft. */
  feature: Feature
  /** Why the draft must not be written. */
  objection: UserError | null
}

/** A broken spec or plan would read as an empty one, and pass for vague. */
function refuseUnreadable(draft: Draft, feature: Feature): void {
  for (const file of [...documentsOf(feature, 'spec'), ...documentsOf(feature, 'plan')]) {
    const text = draft.read(file)
    if (text && isYamlPath(file)) parseYaml(file, text)
  }
  const broken = feature.problems.find(({ rule }) => rule === UNREADABLE_FILE)
  if (broken)
    throw new UserError('invalid', `${broken.message} Mend that first.`, { file: broken.file, line: broken.line })
}

/** A list in another format may make the folder read as that format, or start a feature of its own. */
function ownerOf(draft: Draft, list: string): Feature | undefined {
  const location = discover(draft).features.findLast(({ path }) => isWithin(path, list))
  return location && readFeature(draft, location)
}

function objectionTo(written: readonly WrittenFile[], draft: Draft, feature: Feature): UserError | null {
  const [list] = feature.tasks
  if (list) {
    const message = 'The feature already has this task list. Leave out the format to complete it, or remove it first.'
    return new UserError('refused', message, { file: list.file })
  }
  const taken = written.find(({ path, content }) => draft.read(path)?.trim() && draft.read(path) !== content)
  return taken ? new UserError('refused', 'The file exists and was left as it is.', { file: taken.path }) : null
}

/** Rewrites the files that sum up a project's lists. With `onlyMissing`, those that exist are left alone. Returns warnings. */
export function writeIndexes(draft: Draft, feature: Feature, writer: TaskWriter, onlyMissing = false): string[] {
  const indexes = writer.renderIndexes?.(draft, feature) ?? []
  for (const { path, content } of indexes) if (!onlyMissing || draft.read(path) === null) draft.write(path, content)
  return lostText(
    draft,
    indexes.map(({ path }) => path),
  )
}

/** Puts a feature's tasks in the draft: a whole list where it has none, and otherwise what its list lacks. */
export async function generateTasks(draft: Draft, feature: Feature, options: GenerateOptions): Promise<Generated> {
  refuseUnreadable(draft, feature)
  const format = formatOf({ format: options.format ?? feature.format })
  const [{ writer }, own] = await Promise.all([format.loadWriter(), formatOf(feature).loadWriter()])
  const hasList = documentsOf(feature, 'tasks').some((file) => draft.read(file)?.trim())
  const isUpdate = hasList && writer === own.writer
  const planned = planTasks(draft, feature, {
    ...options,
    traits: format.traits,
    writer,
    existing: isUpdate ? feature.tasks : [],
  })
  if (tasksOf(planned.breakdown).length === 0) {
    const isEmpty = !isUpdate && !options.dropped?.length
    const objection = isEmpty
      ? new UserError('refused', 'The documents give no task yet.', { items: planned.warnings })
      : null
    return { ...planned, isUpdate, feature, objection }
  }
  if (isUpdate) {
    addTasks(draft, feature, planned.breakdown)
    const updated = readFeature(draft, feature)
    writeIndexes(draft, updated, writer, true)
    return { ...planned, isUpdate, feature: updated, objection: null }
  }
  const written = writer.render(draft, feature, planned.breakdown)
  const objection = objectionTo(written, draft, feature)
  for (const { path, content } of written) draft.write(path, content)
  const owner = ownerOf(draft, written[0]?.path ?? feature.path) ?? feature
  const warnings = [...planned.warnings, ...writeIndexes(draft, owner, writer)]
  return { ...planned, warnings, isUpdate, feature: owner, objection }
}
