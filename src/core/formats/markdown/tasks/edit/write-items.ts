import type { Splice } from '../../../../model/edit'
import type { ReviewCheck } from '../../../../model/task'
import { isTicked } from '../../scan'
import { type Item, itemsOf, leadOf, reviewItems } from '../details'
import { escapeItem } from '../escape'
import { fieldOf } from '../fields'
import type { Entry, TaskFile } from '../types'
import { Spelling } from './spell-status'
import { insertLines, removeLines, replace } from './splices'
import { addField, inlineText, nestedIn, prefixOf, replaceValue, setField } from './write-field'

type Wanted = Pick<ReviewCheck, 'text'> & Partial<ReviewCheck>

function itemLine(bullet: string, { text, checked }: Wanted, tick: string): string {
  const box = checked === undefined ? '' : `[${checked ? tick : ' '}] `
  return `${bullet} ${box}${escapeItem(text)}`
}

function rewrite(list: TaskFile, item: Item, { text, checked }: Wanted, tick: string): Splice[] {
  const edits = text === item.text ? [] : [replace(list, item, escapeItem(text))]
  if (checked === undefined || checked === isTicked(item.line)) return edits
  const { box } = item.line
  const mark = checked ? tick : ' '
  if (box) return [...edits, replace(list, { start: box.start, end: box.start + 1 }, mark)]
  return [replace(list, { start: item.start, end: item.start }, `[${mark}] `), ...edits]
}

/** Items that stay are left as they are, with whatever is nested under them. `above` is the line over the list. */
function editItems(list: TaskFile, entry: Entry, items: Item[], wanted: Wanted[], above: number, margin: string) {
  const tick = new Spelling(list).tick(entry)
  const shorter = Math.min(items.length, wanted.length)
  let kept = 0
  while (kept < shorter && items.at(-1 - kept)?.text === wanted.at(-1 - kept)?.text) kept++
  const paired = shorter - kept
  const edits = items.flatMap((item, index) => {
    const fromEnd = index - items.length
    const next = index < paired ? wanted[index] : -fromEnd <= kept ? wanted.at(fromEnd) : undefined
    return next ? rewrite(list, item, next, tick) : []
  })
  const model = items[0]?.line
  const bullet = model ? model.text.slice(0, model.text.indexOf(model.bullet)) + model.bullet : `${margin}-`
  const box = model?.box ? { checked: false } : {}
  const added = wanted.slice(paired, wanted.length - kept).map((next) => itemLine(bullet, { ...box, ...next }, tick))
  const after = items[paired - 1]?.last ?? (items[0] ? items[0].first - 1 : above)
  if (added.length > 0) edits.push(insertLines(list, after, added))
  return [...edits, ...removeItems(list, items.slice(paired, items.length - kept))]
}

/** Neighbours go in one splice, since the last line of a file takes the line end above it along. */
function removeItems(list: TaskFile, items: readonly Item[]): Splice[] {
  const runs: { first: number; last: number }[] = []
  for (const { first, last } of items) {
    const run = runs.at(-1)
    if (run?.last === first - 1) run.last = last
    else runs.push({ first, last })
  }
  return runs.map((run) => removeLines(list, run))
}

function addList(list: TaskFile, entry: Entry, name: 'acceptance' | 'review', wanted: Wanted[]): Splice[] {
  const tick = new Spelling(list).tick(entry)
  const below = (margin: string) => wanted.map((item) => itemLine(`${margin}-`, item, tick))
  return wanted.length > 0 ? [addField(list, entry, name, '', below)] : []
}

export function setAcceptance(list: TaskFile, entry: Entry, criteria: readonly string[]): Splice[] {
  if (entry.table) return setField(list, entry, 'acceptance', inlineText(entry, criteria.join('; ')))
  const wanted = criteria.map((text) => ({ text }))
  const field = fieldOf(entry, 'acceptance')
  if (!field) return addList(list, entry, 'acceptance', wanted)
  if (wanted.length === 0) return [removeLines(list, field)]
  const lead = leadOf(list, field)
  const first = lead.text ? wanted.shift()?.text : undefined
  const edits = first && first !== lead.text ? [replaceValue(list, field, lead.end, inlineText(entry, first))] : []
  return [
    ...edits,
    ...editItems(list, entry, itemsOf(list, field), wanted, field.last, nestedIn(prefixOf(list, field))),
  ]
}

export function setReview(list: TaskFile, entry: Entry, checks: ReviewCheck[]): Splice[] {
  const field = fieldOf(entry, 'review')
  const items = reviewItems(list, entry)
  if (!field && items.length === 0) return addList(list, entry, 'review', checks)
  if (field && checks.length === 0) return [removeLines(list, field)]
  const margin = field ? nestedIn(prefixOf(list, field)) : ''
  return editItems(list, entry, items, checks, field?.last ?? entry.last, margin)
}
