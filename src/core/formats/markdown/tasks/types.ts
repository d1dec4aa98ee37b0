import type { Problem } from '../../../model/problem'
import type { DependencyStyle } from '../dependencies'
import type { MarkdownLine } from '../scan'
import type { FieldName } from './field-names'
import type { Row } from './row'

/** A stretch of text, `end` excluded. */
export interface Span {
  start: number
  end: number
}

/** A run of lines by index, `last` included. */
export interface Block {
  first: number
  last: number
}

/** How one format's task lists differ from the others'. */
export interface Dialect {
  /** A row names its files after a `|`. */
  filesAfterBar: boolean
  /** Citations always stand in a Refs field, not on the row. */
  refsInField: boolean
  /** How a dependency is written in a file that has none yet. */
  dependencyStyle: DependencyStyle
}

/** `**Name:** value` with the lines under it, or a table's cell. The span is that of `value` in the file. */
export interface Field extends Span, Block {
  name: FieldName | null
  /** What stands on the field's own line. */
  value: string
  /** Other fields stand on its line, so it is rewritten like a cell. */
  sharesLine?: boolean
}

export interface Table extends Block {
  columns: (FieldName | null)[]
}

/** One place where a file writes a task. */
export interface Entry extends Block {
  /** A `plain` row is a bullet or a line of text with an ID and no box. */
  shape: 'checkbox' | 'heading' | 'table' | 'plain'
  id: string
  line: MarkdownLine
  row: Row
  /** The offset in the file from which the row's own offsets count. */
  rowStart: number
  /** The index of the last line that the row wraps onto. */
  rowLast: number
  fields: Field[]
  table: Table | null
  /** The same task written again in another shape, as in a closing checklist. */
  twins: Entry[]
}

/** A phase's part of the file. */
export interface Section extends Block {
  /** Null for tasks that stand under no heading. */
  heading: MarkdownLine | null
  label: string
  title: string
  entries: Entry[]
}

/** A file's lines, with what is needed to read and write them. */
export interface Page {
  file: string
  text: string
  lines: MarkdownLine[]
  dialect: Dialect
}

export interface TaskFile extends Page {
  entries: Entry[]
  sections: Section[]
  problems: Problem[]
}
