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

export function parseTaskFile(file: string, text: string, dialect: Dialect): TaskFile {
  const page = { file, text, dialect, lines: withBoldHeadings(scan(text)) }
  const entries = findEntries(page)
  const excess = entries[LIMITS.tasks]
  if (excess) {
    const message = `The file holds more than ${LIMITS.tasks.toLocaleString('en')} tasks, which is the limit.`
    return refused(file, dialect, excess.line.number, message)
  }
  const list = { ...page, entries, sections: findSections(page.lines, entries) }
  return { ...list, problems: [...findMergeMarker(page), ...findDoubts(list)] }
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
