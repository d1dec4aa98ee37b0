import { STATUSES, type Status } from '../../../model/task'

/** The first of each is the one that is written. */
export const STATUS_SIGNS: Record<Status, string[]> = {
  todo: ['⏳', '⬜', '☐', '🔲'],
  doing: ['🔄', '🚧', '🟡'],
  blocked: ['🚫', '⛔', '🛑'],
  done: ['✅', '✔', '✓', '☑'],
  skipped: ['⏭', '⏸'],
}

const WORDS: Record<Status, string> = {
  todo: 'to[\\s-]?do|pending|not[\\s_-]started|(?:re)?open(?:ed)?|planned|ready|pendiente|pendente|待办|待处理|未开始|未完成|未着手',
  doing:
    'doing|in[\\s_-]?progress|wip|started|ongoing|partial|en progreso|en curso|em andamento|进行中|進行中|в работе',
  blocked: 'blocked|on hold|bloquead[oa]|已?阻塞|заблокировано',
  done: 'done|completed?|finished|implemented|completad[oa]|hecho|concluíd[oa]|已?完成|完了|готово|выполнено',
  skipped:
    'skip(?:ped)?|deferred|superseded|cancell?ed|dropped|obsolete|won.t do|omitid[oa]|已?跳过|スキップ|пропущено',
}

export const SIGN = `(?:${Object.values(STATUS_SIGNS).flat().join('|')})\\uFE0F?`
export const WORD = `(?:${Object.values(WORDS).join('|')})(?![\\p{L}\\p{N}])`

const STATEMENT = new RegExp(
  `^[*_\`]{0,2}(?:\\[(?<box>[\\sx~/!-])\\]\\s*)?(?:(?<sign>${SIGN})\\s*)?(?:\\p{Extended_Pictographic}\\uFE0F?\\s*)?` +
    `[*_\`]{0,2}(?<word>${WORD})?[*_\`]{0,2}`,
  'iu',
)
const WHOLE_WORDS = STATUSES.map((status) => [status, new RegExp(`^(?:${WORDS[status]})$`, 'iu')] as const)

/** A status as a field, a cell or a heading spells it. */
export interface Statement {
  status: Status
  box?: string
  sign?: string
  word?: string
  /** What follows the status. */
  remark: string
}

export function statusOfBox(mark: string): Status {
  if (mark === 'x' || mark === 'X') return 'done'
  if (mark === '!') return 'blocked'
  return mark.trim() ? 'doing' : 'todo'
}

export function readStatement(value: string): Statement | null {
  const match = STATEMENT.exec(value)
  const { box, sign, word } = match?.groups ?? {}
  const byWord = word && WHOLE_WORDS.find(([, pattern]) => pattern.test(word))?.[0]
  const bySign = sign && STATUSES.find((status) => STATUS_SIGNS[status].some((known) => sign.startsWith(known)))
  const status = byWord || bySign || (box && statusOfBox(box))
  return status ? { status, box, sign, word, remark: value.slice(match?.[0].length).trim() } : null
}

/** The reason in `Blocked: no key yet`. */
export function reasonOf(statement: Statement | null): string {
  const isReason = statement?.status === 'blocked' && !statement.remark.startsWith('(was: ')
  return isReason ? statement.remark.replace(/^[:：,–—-]\s*/, '') : ''
}
