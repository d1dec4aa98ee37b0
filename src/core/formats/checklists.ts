import { whyUnreadable } from '../checklists/gate'
import type { Draft } from '../files/draft'
import type { Files } from '../files/files'
import type { Checklist, ChecklistChange } from '../model/checklist'
import { UserError } from '../model/errors'
import { documentsOf, type Feature, UNREADABLE_FILE } from '../model/feature'
import { baseName, isYamlPath } from '../text/paths'
import { yamlChecklist } from './autospec/checklist'
import type { ChecklistFormat } from './format'
import { markdownChecklist } from './markdown/checklist'

export { gateOf } from '../checklists/gate'

export function checklistFormatOf(file: string): ChecklistFormat {
  return isYamlPath(file) ? yamlChecklist : markdownChecklist
}

/** A file that cannot be read as text becomes a checklist with that problem and no items. */
export function readChecklist(files: Files, file: string): Checklist {
  try {
    const text = files.read(file)
    if (text === null) throw new UserError('invalid', 'The file does not exist.')
    return checklistFormatOf(file).read(file, text)
  } catch (error) {
    if (!(error instanceof UserError)) throw error
    const { message, details } = error
    const problem = { rule: UNREADABLE_FILE, severity: 'error' as const, file, line: details.line ?? 1, message }
    return { file, title: baseName(file), categories: [], items: [], problems: [problem] }
  }
}

export function readChecklists(files: Files, feature: Pick<Feature, 'documents'>): Checklist[] {
  return documentsOf(feature, 'checklist').map((file) => readChecklist(files, file))
}

export function requireReadable(checklist: Checklist): Checklist {
  const broken = whyUnreadable(checklist)
  if (!broken) return checklist
  throw new UserError('invalid', `${broken.message} Nothing was changed.`, { file: broken.file, line: broken.line })
}

function countChange({ items }: Checklist, change: ChecklistChange): number {
  if (change.kind === 'remove-category') return -items.filter((item) => item.categoryKey === change.category.key).length
  return change.kind === 'add-item' ? 1 : change.kind === 'remove-item' ? -1 : 0
}

/** Makes a change in the draft and reads it back, to refuse any that would swallow or invent other items. */
export function changeChecklist(draft: Draft, checklist: Checklist, change: ChecklistChange): Checklist {
  const { file } = requireReadable(checklist)
  draft.apply(checklistFormatOf(file).edit(draft.read(file) ?? '', checklist, change))
  const changed = readChecklist(draft, file)
  if (!whyUnreadable(changed) && changed.items.length === checklist.items.length + countChange(checklist, change)) {
    return changed
  }
  throw new UserError('refused', 'This change would alter how the rest of the file reads. Nothing was written.', {
    file,
    line: 'item' in change ? change.item.line : undefined,
  })
}
