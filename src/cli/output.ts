import picocolors from 'picocolors'
import { describeError, type ErrorReport } from '../core/model/errors'
import type { Problem } from '../core/model/problem'

export const colors = picocolors.createColors(Boolean(process.stdout.isTTY) && !process.env.NO_COLOR)

// biome-ignore lint/suspicious/noControlCharactersInRegex: colour codes start with the escape character
const COLOR_CODE = /\x1b\[(?:[0-2]|22|3[1-79])m/g

/** Keeps our own colours, and shows any other control character that a file holds in place of obeying it. */
export function printable(text: string): string {
  const escapes = colors.isColorSupported
    ? new RegExp(`${COLOR_CODE.source}|[^\\P{Cc}\\t\\n\\r]`, 'gu')
    : /[^\P{Cc}\t\n\r]/gu
  return text.replace(escapes, (match) => (match.length > 1 ? match : '\ufffd'))
}

const WIDE = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff00-\uff60]/g

function widthOf(cell: string): number {
  return cell.replace(COLOR_CODE, '').replace(WIDE, '  ').length
}

/** Aligns every column but the last. */
export function table(rows: readonly (readonly string[])[], indent = ''): string {
  const widths: number[] = []
  for (const row of rows) {
    for (const [column, cell] of row.slice(0, -1).entries())
      widths[column] = Math.max(widths[column] ?? 0, widthOf(cell))
  }
  const pad = (cell: string, column: number) => cell + ' '.repeat(Math.max(0, (widths[column] ?? 0) - widthOf(cell)))
  return rows.map((row) => (indent + row.map(pad).join('  ')).trimEnd()).join('\n')
}

export function colorDiff(diff: string): string {
  const paints = { '+': colors.green, '-': colors.red, '@': colors.cyan }
  return diff.replace(/^[-+@].*/gm, (line) => paints[line[0] as keyof typeof paints](line))
}

const SEVERITY_COLORS = { error: colors.red, warning: colors.yellow, info: colors.blue }

export function problemLine({ file, line, severity, message, rule }: Omit<Problem, 'fix'>): string {
  return `${file}:${line}: ${SEVERITY_COLORS[severity](severity)}: ${message} ${colors.dim(rule)}`
}

export function errorText(report: ErrorReport): string {
  const { items = [], versions, output, code } = report
  return [
    describeError(report),
    ...items.map((item) => `  ${item}`),
    versions && `You saw:\n${versions.seen}\nThe file now has:\n${versions.current}`,
    output,
    code === 'confirm' && 'Pass --force to proceed anyway.',
  ]
    .filter(Boolean)
    .join('\n')
}

/** Messages go to standard error, so that standard output stays parseable. */
export function warn(message: string): void {
  process.stderr.write(`${printable(message)}\n`)
}
