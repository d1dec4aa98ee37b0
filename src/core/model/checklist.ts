import type { Problem } from './problem'
import type { Passage, Source } from './source'

export const CHECK_STATES = ['pending', 'pass', 'fail'] as const
export type CheckState = (typeof CHECK_STATES)[number]

export interface ChecklistItemValues {
  /** The question alone: no box, ID or trailing bracket. */
  question: string
  /** `Completeness`, `Clarity` and so on. */
  dimension: string | null
  /** As written: `Spec §FR-002`. */
  refs: string[]
  /** `Gap`, `Ambiguity`, `Conflict`, `Assumption`. */
  markers: string[]
}

/** `text` is the item's whole block as the file has it. */
export interface ChecklistItem extends ChecklistItemValues, Passage {
  /** Unique in the checklist. */
  key: string
  /** Empty for an item with no ID. */
  id: string
  state: CheckState
  note: string | null
  /** Words that follow the tags on the row, such as `resolved in FR-002`. */
  remark?: string
  categoryKey: string
}

export interface ChecklistCategory extends Source {
  key: string
  title: string
}

export interface Checklist {
  file: string
  title: string
  /** In file order. Every item has a category, so a list without headings gets one. */
  categories: ChecklistCategory[]
  items: ChecklistItem[]
  problems: Problem[]
}

export type ItemPlace = { before: ChecklistItem } | { after: ChecklistItem } | { endOf: ChecklistCategory }

export type ChecklistChange =
  /** An absent note is left as it is, and an empty one is removed. */
  | { kind: 'set-state'; item: ChecklistItem; state: CheckState; note?: string }
  | { kind: 'edit-item'; item: ChecklistItem; values: Partial<ChecklistItemValues> }
  | { kind: 'add-item'; id: string; values: ChecklistItemValues; place: ItemPlace }
  | { kind: 'remove-item'; item: ChecklistItem }
  | { kind: 'move-item'; item: ChecklistItem; place: ItemPlace }
  | { kind: 'add-category'; title: string }
  | { kind: 'rename-category'; category: ChecklistCategory; title: string }
  | { kind: 'remove-category'; category: ChecklistCategory }
  /** With no `before`, the category goes last. */
  | { kind: 'move-category'; category: ChecklistCategory; before?: ChecklistCategory }

/** A checklist that is not yet a file. */
export interface NewChecklist {
  title: string
  purpose?: string
  featureName: string
  specFile: string
  domain: string
  depth: string
  audience: string
  /** `YYYY-MM-DD` */
  date: string
  categories: { title: string; items: (ChecklistItemValues & { id: string })[] }[]
}

/** The rule of a line that looks like an item and was not read as one. */
export const UNREAD_ITEM = 'unread-item'
