import { at, proseLines, quoted } from '../findings'
import type { Rule } from '../rule'
import { placeholderIn } from './placeholders'

/** With more than this, the file was never filled in, which is one problem. */
const MOST_IN_A_FILE = 8

export const templatePlaceholder: Rule = {
  id: 'template-placeholder',
  severity: 'warning',
  summary: "A template's placeholder is left over",
  *check(context) {
    for (const lines of proseLines(context, ['spec', 'plan', 'tasks', 'constitution', 'tech-stack'], /[[${]|TXXX/)) {
      const found = lines.flatMap((line) => {
        const placeholder = placeholderIn(line.text)
        return placeholder ? { line, placeholder } : []
      })
      const isUnfilled = found.length > MOST_IN_A_FILE
      const more = isUnfilled ? `, and more on ${found.length - 1} other lines` : ''
      for (const { line, placeholder } of isUnfilled ? found.slice(0, 1) : found) {
        yield at(line, `Found the placeholder ${quoted(placeholder)}${more}; expected the project's own words.`)
      }
    }
  },
}
