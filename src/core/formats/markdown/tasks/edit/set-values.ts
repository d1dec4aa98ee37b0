import type { Splice } from '../../../../model/edit'
import { UserError } from '../../../../model/errors'
import type { TaskValues } from '../../../../model/task'
import { refsIn } from '../citations'
import { codeSpan } from '../escape'
import { fieldOf } from '../fields'
import { pathsIn } from '../file-paths'
import { isParallelTag, isStoryTag, storyIn } from '../row'
import type { Entry, TaskFile } from '../types'
import { detailsOf, saysParallel } from '../values'
import { removeLines } from './splices'
import { inlineText, setField, setParagraphs } from './write-field'
import { setAcceptance, setReview } from './write-items'
import { setEnding, setTag, setTitle } from './write-row'

export function isSame(a: unknown, b: unknown): boolean {
  return JSON.stringify(a) === JSON.stringify(b)
}

function setParallel(list: TaskFile, entry: Entry, parallel: boolean): Splice[] {
  const field = fieldOf(entry, 'parallel')
  const tagged = [entry, ...entry.twins].filter(({ row }) => row.tags.some(isParallelTag))
  if (parallel && !field) return setTag(list, entry, isParallelTag, 'P')
  const untagged = parallel ? [] : tagged.flatMap((copy) => setTag(list, copy, isParallelTag, null))
  if (!field || saysParallel(field.value) === parallel) return untagged
  if (list.lines[field.first]?.kind === 'fence') return [...untagged, removeLines(list, field)]
  const inWords = !entry.table || /^(?:yes|no)/i.test(field.value)
  const [yes, no] = inWords ? ['Yes', 'No'] : ['[P]', '']
  return [...untagged, ...setField(list, entry, 'parallel', parallel ? yes : no)]
}

function setStory(list: TaskFile, entry: Entry, typed: string | null): Splice[] {
  const story = typed ? storyIn(typed.replace(/^(?=\d)/, 'US')) : null
  if (typed && !story) throw new UserError('usage', `"${typed}" is not a story's label. Write one like US1.`)
  const tagged = [entry, ...entry.twins].filter(({ row }) => row.tags.some(isStoryTag))
  const inField = fieldOf(entry, 'story') !== undefined
  const rows = tagged.length > 0 || inField ? tagged : [entry]
  return [
    ...rows.flatMap((copy) => setTag(list, copy, isStoryTag, story, isParallelTag)),
    ...(inField ? setField(list, entry, 'story', story ?? '') : []),
  ]
}

/** A title that names just these files, if it can be had by swapping paths or by adding `in <path>`. */
function titleNaming(title: string, files: readonly string[]): string | undefined {
  const named = pathsIn(title)
  const gone = named.filter((path) => !files.includes(path))
  const added = files.filter((path) => !named.includes(path))
  const swapped = gone.reduce((text, path, index) => text.replace(path, () => added[index] ?? path), title)
  const rest = added.slice(gone.length)
  const endsInPath = named.some((path) => title.replaceAll('`', '').endsWith(path))
  const joint = endsInPath ? ', ' : named.length > 0 ? ' and in ' : ' in '
  const candidate = rest.length > 0 ? swapped + joint + rest.join(', ') : swapped
  return files.length > 0 && isSame(pathsIn(candidate), files) ? candidate : undefined
}

function setFiles(list: TaskFile, entry: Entry, files: readonly string[]): Splice[] {
  const listed = inlineText(entry, files.map(codeSpan).join(', '))
  const [field, ...further] = entry.fields.filter(({ name }) => name === 'files')
  const titleNamesFiles = pathsIn(entry.row.title).length > 0
  if (!field && list.dialect.filesAfterBar && !entry.table) {
    return setEnding(list, entry, 'files', listed || titleNamesFiles ? `| ${listed || 'none'}` : '')
  }
  const title = field || entry.shape === 'heading' ? undefined : titleNaming(entry.row.title, files)
  if (title) return setTitle(list, entry, title)
  const edits = setField(list, entry, 'files', listed || (entry.table ? '' : 'none'))
  return entry.table ? edits : [...edits, ...further.map((other) => removeLines(list, other))]
}

function setRefs(list: TaskFile, entry: Entry, refs: readonly string[]): Splice[] {
  const { raw, refs: note } = entry.row
  const elsewhere = refsIn(`${note ? raw.replace(note.text, '') : raw}\n${detailsOf(list, entry)}`)
  const own = refs.filter((ref) => !elsewhere.includes(ref))
  const fitsOnRow = elsewhere.every((ref) => refs.includes(ref)) && isSame(refsIn(own.join(', ')), own)
  if (fitsOnRow && !fieldOf(entry, 'refs') && !list.dialect.refsInField) {
    return setEnding(list, entry, 'refs', own.length > 0 ? `(${own.join(', ')})` : '')
  }
  return setField(list, entry, 'refs', inlineText(entry, refs.join(', ')) || 'none')
}

function setRevert(list: TaskFile, entry: Entry, revert: NonNullable<TaskValues['revert']>): Splice[] {
  const model = fieldOf(entry, 'revert') ?? list.entries.flatMap((other) => fieldOf(other, 'revert') ?? [])[0]
  const separator = /^\w+\s\|/.test(model?.value ?? '') ? ' | ' : ' — '
  return setField(list, entry, 'revert', inlineText(entry, [revert.class, revert.note].filter(Boolean).join(separator)))
}

export type WrittenValues = Required<Omit<TaskValues, 'dependsOn' | 'blockedReason'>>

/** One writer for each value, in the order in which they are applied. */
export const VALUE_WRITERS: {
  [Name in keyof WrittenValues]: (list: TaskFile, entry: Entry, value: WrittenValues[Name]) => Splice[]
} = {
  title: (list, entry, title) =>
    [entry, ...entry.twins].flatMap((copy) => (copy.row.title === entry.row.title ? setTitle(list, copy, title) : [])),
  parallel: setParallel,
  story: setStory,
  type: (list, entry, type) => setField(list, entry, 'type', inlineText(entry, type)),
  description: (list, entry, text) => setParagraphs(list, entry, 'description', text),
  commit: (list, entry, text) => setField(list, entry, 'commit', text && inlineText(entry, codeSpan(text))),
  acceptance: setAcceptance,
  revert: setRevert,
  review: setReview,
  notes: (list, entry, text) => setParagraphs(list, entry, 'notes', text),
  files: setFiles,
  refs: setRefs,
}
