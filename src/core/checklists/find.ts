import type { Checklist, ChecklistCategory, ChecklistItem } from '../model/checklist'
import { UserError } from '../model/errors'
import { documentsOf, type Feature } from '../model/feature'
import { sameId } from '../model/ids'
import { baseName, joinPath } from '../text/paths'

interface ItemAddress {
  /** A key, an ID, a line number, or words of the question. */
  item: string
  line?: number
  /** The item's question as the caller saw it. The item is refused if that has changed since. */
  seen?: string
}

/** By its path, from the opened folder or from the feature, or by its name with or without the extension. */
export function findChecklistFile(feature: Feature, name: string): string {
  const files = documentsOf(feature, 'checklist')
  const paths = [joinPath(name), joinPath(feature.path, name)]
  const byPath = files.filter((file) => paths.includes(file) || baseName(file) === name)
  const matches = byPath.length ? byPath : files.filter((file) => baseName(file).replace(/\.\w+$/, '') === name)
  if (matches[0] && matches.length === 1) return matches[0]
  throw new UserError('refused', `"${name}" names ${matches.length || 'no'} checklists of ${feature.path}.`, {
    items: files,
  })
}

export function findItem({ file, items }: Checklist, { item: name, line, seen }: ItemAddress): ChecklistItem {
  // An ID or a number that names no item must not find one that only mentions it.
  const isWords = !/^(?:[A-Z]{1,6}-?)?\d+$|^$/i.test(name)
  const tests: ((item: ChecklistItem) => boolean)[] = [
    ({ key }) => key === name,
    ({ id }) => id !== '' && sameId(id, name),
    (item) => String(item.line) === name,
    ({ question }) => question === name,
    ({ question }) => isWords && question.toLowerCase().includes(name.toLowerCase()),
  ]
  const candidates = line === undefined ? items : items.filter((item) => item.line === line)
  const matches = tests.map((test) => candidates.filter(test)).find((found) => found.length > 0) ?? []
  const [item] = matches
  if (matches.length > 1) {
    throw new UserError('refused', `"${name}" names ${matches.length} items. Choose one by its line (--line).`, {
      items: matches.map((match) => `${file}:${match.line}: ${match.question}`),
    })
  }
  if (seen !== undefined && item?.question !== seen) {
    const versions = { seen, current: item?.question ?? '' }
    throw new UserError('stale', 'The item was changed elsewhere. Nothing was written.', {
      file,
      line: item?.line,
      versions,
    })
  }
  if (!item)
    throw new UserError('refused', `There is no item "${name}". Name one by its ID, its line or words of it.`, { file })
  return item
}

/** By key or title. */
export function findCategory({ file, categories }: Checklist, name: string): ChecklistCategory {
  const category = categories.find(({ key }) => key === name) ?? categories.find(({ title }) => title === name)
  if (category) return category
  throw new UserError('refused', `There is no category "${name}". Nothing was written.`, { file })
}
