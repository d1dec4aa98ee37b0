import { PLAN_GAP, type PlannedTask } from '../../../model/breakdown'
import { escapeInline, escapeTitle } from '../tasks/escape'

/** Paragraphs with a blank line between them. Empty ones are left out. */
export function blocks(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join('\n\n')
}

export function bullets(items: readonly string[], indent = ''): string {
  return items.map((item) => `${indent}- ${item}`).join('\n')
}

export function table(header: readonly string[], rows: readonly (readonly (string | number)[])[]): string {
  const row = (cells: readonly (string | number)[]) =>
    `| ${cells.map((cell) => escapeInline(String(cell), 'all')).join(' | ')} |`
  return [row(header), row(header.map(() => '---')), ...rows.map(row)].join('\n')
}

export function idsOf(tasks: readonly { id: string }[]): string {
  return tasks.map(({ id }) => id).join(', ')
}

/** A title as text, whatever a person typed in it. Only the flag of a gap stays a tag. */
export function escaped(title: string, bars: 'outside-code' | 'none' = 'none'): string {
  const flag = title.startsWith(PLAN_GAP) ? `${PLAN_GAP} ` : ''
  return flag + escapeTitle(title.slice(flag.length), bars)
}

/** A task's wording, paths and references, as a one-line row has them. */
export function describe({ sentence, refs }: PlannedTask): string {
  // A contract's path would read as a file that the task writes. The title names the contract.
  const ids = refs.filter((ref) => !ref.includes('/'))
  return escaped(sentence) + (ids.length > 0 ? ` (${ids.join(', ')})` : '')
}

export function marksOf({ parallel, story }: Pick<PlannedTask, 'parallel' | 'story'>): string {
  return (parallel ? '[P] ' : '') + (story ? `[${story}] ` : '')
}
