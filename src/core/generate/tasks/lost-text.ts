import type { Draft } from '../../files/draft'
import { readStatement } from '../../formats/markdown/tasks/status-words'

const MOST_NAMED = 10

/** The cells of a row, or a whole line, less what is only IDs, counts, marks or a status. */
function wordingIn(line: string): string[] {
  return line
    .split('|')
    .filter((part) => readStatement(part.trim())?.remark !== '')
    .map((part) => part.replace(/\b[A-Z]+(?:-[A-Z]+)*(?:-?\d+)+|\P{L}/gu, ''))
    .filter((words) => words.length > 1)
}

/** For each of these files, a warning that names the lines whose wording the draft does not keep. */
export function lostText(draft: Draft, paths: readonly string[]): string[] {
  return draft.changes().flatMap(({ file, before, after }) => {
    if (!paths.includes(file)) return []
    const kept = new Set(after?.split(/\r?\n/).flatMap(wordingIn))
    const lost = (before ?? '')
      .split(/\r?\n/)
      .flatMap((line, index) => (wordingIn(line).every((words) => kept.has(words)) ? [] : index + 1))
    if (lost.length === 0) return []
    const more = lost.length > MOST_NAMED ? ` and ${lost.length - MOST_NAMED} more` : ''
    const lines = `${lost.length > 1 ? 'lines' : 'line'} ${lost.slice(0, MOST_NAMED).join(', ')}${more}`
    return `Renewing ${file} replaces the wording on ${lines}.`
  })
}
