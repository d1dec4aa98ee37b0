import type { Draft } from '../files/draft'
import type { Files } from '../files/files'
import { UserError } from '../model/errors'
import { type Feature, type FeatureLocation, UNREADABLE_FILE } from '../model/feature'
import type { TaskChange } from '../model/task'
import { formatOf } from './index'

export function readFeature(files: Files, { path, name, format, project }: FeatureLocation): Feature {
  return formatOf({ format }).read(files, { path, name, format, project })
}

const COUNT_CHANGE: Partial<Record<TaskChange['kind'], number>> = { 'add-task': 1, 'remove-task': -1 }

/**
 * Makes a change in the draft and returns the feature as it then reads. Reading it back is the last guard against
 * an edit, or a person's text, that would break the file or swallow its neighbours.
 */
export function changeTasks(draft: Draft, feature: Feature, change: TaskChange, now = new Date()): Feature {
  const broken = feature.problems.filter((problem) => problem.rule === UNREADABLE_FILE)
  const edits = formatOf(feature).edit(draft, feature, change, now)
  const blocking = broken.find((problem) => edits.some((edit) => edit.file === problem.file))
  if (blocking) {
    const { file, line, message } = blocking
    throw new UserError('invalid', `${message} The file is read-only until that is mended.`, { file, line })
  }
  if (edits.length === 0) return feature
  draft.apply(edits)
  const changed = readFeature(draft, feature)
  const isIntact =
    changed.tasks.length === feature.tasks.length + (COUNT_CHANGE[change.kind] ?? 0) &&
    changed.problems.filter((problem) => problem.rule === UNREADABLE_FILE).length <= broken.length
  if (!isIntact) {
    const known = new Set(feature.tasks.map(({ text }) => text))
    const heir = change.kind === 'remove-task' && changed.tasks.find(({ text }) => !known.has(text))
    if (heir) {
      const message = `The line "${heir.text.split(/[\r\n]/, 1)[0]}" would then be read as a task, so reword it first. Nothing was written.`
      throw new UserError('refused', message, { file: heir.file })
    }
    throw new UserError('refused', 'This change would alter how the rest of the file reads. Nothing was written.', {
      file: edits[0]?.file,
      line: 'task' in change ? change.task.line : undefined,
    })
  }
  return changed
}
