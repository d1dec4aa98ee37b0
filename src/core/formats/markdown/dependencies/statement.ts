import type { Phase, Task } from '../../../model/task'
import type { Span } from '../tasks/types'
import type { Group } from './groups'
import type { Mention } from './phrases'
import type { Reference } from './references'

/** What a statement with no subject of its own is about. */
export type Owner =
  | { kind: 'task'; task: Task }
  | { kind: 'phase'; phase: Phase }
  | { kind: 'feature' }
  | Group
  | { kind: 'name'; reference: Reference }

export type Side = Mention | Owner

/** One statement of order as it is written, with the places that an edit needs. */
export interface Statement {
  waiting: Side
  /** Null for a stated "none". */
  on: Side | null
  form: 'field' | 'cell' | 'sentence' | 'arrow' | 'mermaid' | 'drawing'
  /** What joins the two sides: the verb or the arrow. Of a field or a cell, its whole value. */
  joint: Span
  /** It is a field whose every part was understood. */
  isComplete?: boolean
}
