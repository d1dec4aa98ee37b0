import type { Files } from '../../../files/files'
import { UserError } from '../../../model/errors'
import { LIMITS } from '../../../model/limits'
import { scan } from '../scan'
import { findEntries } from './entries'
import { findDoubts, findMergeMarker, unreadable } from './problems'
import { findSections, withBoldHeadings } from './sections'
import type { Dialect, TaskFile } from './types'

function refused(file: string, dialect: Dialect, line: number, message: string): TaskFile {
  return { file, text: '', lines: [], dialect, entries: [], sections: [], problems: [unreadable(file, line, message)] }
}

function hasTooManyLines(text: string): boolean {
  const lineEnd = /\r\n?|\n/g
  let count = 0
  while (text.length > LIMITS.lines && count <= LIMITS.lines && lineEnd.test(text)) count++
  return count > LIMITS.lines
}

function pastLimit(limit: number, things: string): string {
  return `The file holds more than ${limit.toLocaleString('en')} ${things}, which is the limit.`
}

function parse(file: string, text: string, dialect: Dialect): TaskFile {
  if (hasTooManyLines(text)) return refused(file, dialect, LIMITS.lines + 1, pastLimit(LIMITS.lines, 'lines'))
  const page = { file, text, dialect, lines: withBoldHeadings(scan(text)) }
  const entries = findEntries(page)
  const excess = entries[LIMITS.tasks]
  if (excess) return refused(file, dialect, excess.line.number, pastLimit(LIMITS.tasks, 'tasks'))
  const list = { ...page, entries, sections: findSections(page.lines, entries) }
  return { ...list, problems: [...findMergeMarker(page), ...findDoubts(list)] }
}

// A change opens the text that was just read, and a round of fixes opens it once for each.
const REMEMBERED = 4
let recent: TaskFile[] = []

/** The result is shared, so callers must not change it. */
export function parseTaskFile(file: string, text: string, dialect: Dialect): TaskFile {
  const list =
    recent.find((known) => known.file === file && known.dialect === dialect && known.text === text && text) ??
    parse(file, text, dialect)
  recent = [list, ...recent.filter((other) => other.file !== file)].slice(0, REMEMBERED)
  return list
}

/** A file that cannot be read comes back empty, with the reason among its problems. */
export function openTaskFile(files: Files, file: string, dialect: Dialect): TaskFile {
  try {
    return parseTaskFile(file, files.read(file) ?? '', dialect)
  } catch (error) {
    if (!(error instanceof UserError)) throw error
    return refused(file, dialect, error.details.line ?? 1, error.message)
  }
}
