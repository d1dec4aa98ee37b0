import type { Splice } from '../../../../model/edit'
import { UserError } from '../../../../model/errors'
import type { FieldName } from '../field-names'
import { fieldOf } from '../fields'
import { closerOf } from '../row'
import type { Block, Entry, Table, TaskFile } from '../types'
import { type Anchor, neighbourAt, type Slot, slotAt, wholeBlock, withSpacing } from './placement'
import { Spelling } from './spell-status'
import { insertLines, linesOf, marginOf, removeLines } from './splices'
import { titleText } from './write-row'

export function tableRow({ columns }: Table, cells: Partial<Record<FieldName, string>>): string {
  return `|${columns.map((name) => (name && cells[name] ? ` ${cells[name]} |` : ' |')).join('')}`
}

function headerOf(list: TaskFile, { first }: Table): string[] {
  return linesOf(list, { first, last: first + 1 })
}

function fill(list: TaskFile, { after, above, below }: Slot, lines: readonly string[]): Splice {
  return insertLines(list, after, [...above, ...lines, ...below])
}

/** A task's heading must lie under that of its phase. */
function levelAt(anchor: Anchor, slot: Slot, own: number): number {
  const phaseLevel = 'section' in anchor ? (anchor.section.heading?.level ?? 1) : 1
  return slot.neighbour?.line.level || Math.min(Math.max(own, phaseLevel + 1), 6)
}

/** The ID with the emphasis and the separator that the model gives its own. */
function idLike(id: string, { row }: Entry): string {
  if (!row.id) return ''
  const openers = /[*_`[]{0,4}$/.exec(row.raw.slice(0, row.id.start))?.[0] ?? ''
  const separator = /^[*_`\]]*([:：.]| [-–—](?= ))?/.exec(row.raw.slice(row.id.end))?.[1] ?? ''
  return `${openers}${id}${closerOf(openers)}${separator} `
}

function newLines(list: TaskFile, anchor: Anchor, slot: Slot, model: Entry | undefined, id: string, title: string) {
  const words = (model ? idLike(id, model) : `${id} `) + titleText(title, model?.shape ?? 'checkbox', list.dialect)
  if (model?.table) {
    const status = new Spelling(list).value(model, fieldOf(model, 'status')?.value ?? '', 'todo')
    const idCell = fieldOf(model, 'id')?.value.replace(model.id, id)
    const row = tableRow(slot.table ?? model.table, { id: idCell ?? id, title: words, status })
    return slot.table ? [row] : [...headerOf(list, model.table), row]
  }
  if (model?.shape === 'heading') return [`${'#'.repeat(levelAt(anchor, slot, model.line.level))} ${words}`]
  const isPlain = model?.shape === 'plain' && list.entries.every(({ shape }) => shape === 'plain')
  const box = !isPlain || /^\[.\]/.test(model.row.raw) ? '[ ] ' : ''
  if (isPlain && !model.line.bullet) return [box + words]
  const step = 'side' in anchor && anchor.side === 'before' ? 0 : 1
  const bullet = (model?.line.bullet ?? '-').replace(/\d+/, (number) => `${slot.neighbour ? Number(number) + step : 1}`)
  return [`${marginOf(slot.neighbour?.line.text ?? '')}${bullet} ${box}${words}`]
}

/** Adds a task in the shape of its neighbour, with a twin where the neighbour has one in a closing checklist. */
export function addEntry(list: TaskFile, anchor: Anchor, id: string, title: string): Splice[] {
  const neighbour = neighbourAt(anchor)
  const model = neighbour ?? list.entries.at(-1)
  const slot = slotAt(list, anchor, model?.shape ?? 'checkbox')
  const side = 'side' in anchor ? anchor.side : 'after'
  const twins = neighbour ? twinsApart(neighbour) : []
  return [
    fill(list, slot, newLines(list, anchor, slot, model, id, title)),
    ...twins.flatMap((twin) => addEntry(list, { entry: twin, side }, id, title)),
  ]
}

function twinsApart({ twins, first, last }: Entry): Entry[] {
  return twins.filter((twin) => twin.first < first || twin.first > last)
}

export function removeEntry(list: TaskFile, entry: Entry): Splice[] {
  return [entry, ...twinsApart(entry)].map((copy) => removeLines(list, withSpacing(list, copy, copy)))
}

function movedRow(from: TaskFile, entry: Entry, source: Table, target: Table | undefined): string[] {
  if (!target) return [...headerOf(from, source), ...linesOf(from, entry)]
  if (target.columns.join() === source.columns.join()) return linesOf(from, entry)
  const filled = entry.fields.filter(({ value }) => value)
  if (filled.some(({ name }) => !name || !target.columns.includes(name))) {
    const details = { file: from.file, line: entry.line.number }
    throw new UserError('refused', "That table has no column for one of this task's cells. Nothing was moved.", details)
  }
  return [tableRow(target, Object.fromEntries(filled.map(({ name, value }) => [name, value])))]
}

/** The block's lines, at the depth of their new place. */
function movedLines(from: TaskFile, entry: Entry, block: Block, anchor: Anchor, slot: Slot): string[] {
  if (entry.table) return movedRow(from, entry, entry.table, slot.table)
  const lines = linesOf(from, block)
  if (entry.shape === 'heading') {
    const shift = levelAt(anchor, slot, entry.line.level) - entry.line.level
    return lines.map((text, index) => {
      const level = from.lines[block.first + index]?.level
      return level ? text.replace(/^(\s*)#+/, `$1${'#'.repeat(Math.min(level + shift, 6))}`) : text
    })
  }
  const own = marginOf(entry.line.text)
  const margin = marginOf(slot.neighbour?.line.text ?? '')
  return lines.map((text) => (text.trim() && text.startsWith(own) ? margin + text.slice(own.length) : text))
}

/** Nested tasks go along, unless the task is put among them. */
export function moveEntry(from: TaskFile, entry: Entry, to: TaskFile, anchor: Anchor): Splice[] {
  const neighbour = neighbourAt(anchor)
  if (neighbour === entry) return []
  const whole = wholeBlock(from, entry)
  const isAmongOwn = from === to && neighbour && neighbour.first > whole.first && neighbour.first <= whole.last
  const block = isAmongOwn ? entry : whole
  const vacated = withSpacing(from, block, entry)
  const slot = slotAt(to, anchor, entry.shape)
  const lines = movedLines(from, entry, block, anchor, slot)
  if (from === to && slot.after >= vacated.first - 1 && slot.after <= vacated.last) return []
  return [removeLines(from, vacated), fill(to, slot, lines)]
}
