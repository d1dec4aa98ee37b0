import type { Gate, GateRow } from '../../core/checklists/gate'
import { baseName } from '../../core/text/paths'
import type { ResultOf } from '../../engine/operations'
import { colors, table } from '../output'

type Listed = ResultOf<'checklists.list'>['checklists'][number]
export type Gap = ResultOf<'checklists.gaps'>['gaps'][number]

const STATE_LABELS = { pass: colors.green('pass'), fail: colors.red('fail'), pending: colors.dim('pending') }

function unreadText({ file, unreadLines: [first, ...more] = [] }: GateRow): string[] {
  const which = more.length > 0 ? `This line and ${more.length} more look` : 'This line looks'
  return first
    ? [colors.yellow(`${file}:${first}: ${which} like an item with no "- [ ]" box. The gate counts only boxes.`)]
    : []
}

export function gateText({ passed, checklists, totals }: Gate): string {
  if (checklists.length === 0) return `${colors.green('The gate passes')}: there are no checklists.`
  const cells = (name: string, row: Omit<GateRow, 'file'>) =>
    row.unreadable
      ? [name, '?', '?', '?', '?', colors.red('unreadable')]
      : [name, ...[row.total, row.passed, row.failed, row.pending].map(String), `${row.rate}%`]
  const rows = [
    ['Checklist', 'Total', 'Passed', 'Failed', 'Pending', 'Rate'].map(colors.bold),
    ...checklists.map((row) => cells(baseName(row.file), row)),
    ...(checklists.length > 1 ? [cells('All', totals)] : []),
  ]
  const reasons = checklists.flatMap(({ file, unreadable }) => (unreadable ? [`${file}: ${unreadable}`] : []))
  const verdict = passed
    ? `${colors.green('The gate passes')}.`
    : `${colors.red('The gate does not pass')}: ${totals.failed} failed, ${totals.pending} pending${reasons.length ? `, ${reasons.length} unreadable` : ''}.`
  return [table(rows), '', verdict, ...reasons, ...checklists.flatMap(unreadText)].join('\n')
}

export function checklistText(checklist: Listed): string {
  const { file, passed, total, unreadable, items } = checklist
  const heading = `${colors.bold(file)}  ${unreadable ? colors.red(unreadable) : `${passed} of ${total} passed`}`
  const rows = items.map(({ status, id, line, text, markers, note }) => {
    const tags = markers.length ? colors.yellow(` [${markers.join(', ')}]`) : ''
    return [
      STATE_LABELS[status],
      id || `line ${line}`,
      text + tags + (note ? colors.dim(` — ${note.replaceAll('\n', ' ')}`) : ''),
    ]
  })
  const lines = table(rows, '    ').split('\n')
  const body = items.flatMap(({ category }, index) => [
    ...(category === items[index - 1]?.category ? [] : [`  ${category}`]),
    lines[index],
  ])
  return [heading, ...body, ...unreadText(checklist)].join('\n')
}

export function gapText({ id, file, line, text, why, options }: Gap): string {
  return [
    `${colors.bold(id || 'Gap')} ${colors.dim(`${file}:${line}`)}`,
    `  Missing: ${text}`,
    `  Why it matters: ${why}`,
    ...options.map((option, index) => `  ${index + 1}. ${option.text}\n     ${colors.dim(option.tradeOff)}`),
  ].join('\n')
}
