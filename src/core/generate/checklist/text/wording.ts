/** One pattern from English alternatives, which match whole words, and Chinese ones, which match anywhere. */
export function anyOf(english: string, chinese = ''): RegExp {
  const compact = (list: string) => list.trim().replace(/\s*\n\s*/g, '|')
  return new RegExp(`(?<![\\w/-])(?:${compact(english)})(?![\\w-])${chinese && `|${compact(chinese)}`}`, 'i')
}

export const FAILURE = anyOf(
  `fail\\w*|errors?|unavailable|unreachable|(?:is|are|when|while|goes|if) offline|outages?|time[sd]? ?outs?|interrupt\\w*|crash\\w*|abort\\w*
  roll(?:s|ed)?[ -]?back|revert\\w*|undo\\w*|restor\\w+|recover\\w*|retr(?:y|ies|ied)|fall(?:s)? ?back|atomic\\w*
  all[ -]or[ -]nothing|transaction(?:al|ally)|(?:single|one) transaction|is down|cannot be (?:reached|completed)`,
  '失[败敗]|[错錯][误誤]|[异異]常|不可用|中[断斷]|超[时時]|回[滚滾退]|撤[销銷]|恢[复復]|重[试試]|降[级級]|原子|出错',
)

/** A path, flag, call or identifier: the text is about the code base, not about what the product does. */
export const NAMES_CODE =
  /\w\(\)|\s--?[a-z]|\b[a-z]+_[a-z]|\b[A-Z][a-z]+[A-Z][a-z]+[A-Z]|\w\.(?:md|json|ya?ml|[jt]s|go|py|fs)\b|\w\/\w+\/|\w\/[ )]|\b[A-Z][a-z]+\.[A-Z]/

const COMMENTARY = /^(?:rationale|source|why|理由|来源)\s?[:：]/i

/** Leaves out the fields that explain a requirement and demand nothing. */
export function sentencesOf(text: string): string[] {
  return text.split(/\n|[。；;]|(?<=[\p{Ll})][.!]) (?=\p{Lu})/u).filter((one) => one.trim() && !COMMENTARY.test(one))
}

/** Without code and quoted names, whose words are not the author's claims. */
export function ownWords(text: string): string {
  return text.replace(/`[^`]*`|"[^"]{1,60}"|“[^”]{1,60}”|「[^」]{1,60}」|\[NEEDS CLAR[^\]]*\]/g, ' ')
}

const NOT_A_FIGURE = /\b[A-Z]{1,6}[-/]?\d+[a-z]?\b|^\s*\d+[.)] /g
const FIGURE =
  /\d|\b(?:zero|two|three|four|five|six|seven|eight|nine|ten|twelve|twenty|thirty|fifty|hundred|thousand|million|half|(?:one|an?) (?:second|minute|hour|day|week|month|year|click))\b|[一二两三四五六七八九十百千万半]个?(?:秒|毫秒|分钟|小时|天|周|月|年|次|倍)/i

export function hasFigure(text: string): boolean {
  return FIGURE.test(text.replace(NOT_A_FIGURE, ''))
}

/** A stretch of `text` that fits in a question: from its first line, or around `focus` if that is given. */
export function excerpt(text: string, focus = '', length = 90): string {
  const lines = text.split('\n')
  const line = (lines.find((one) => one.includes(focus) && !/[:：]$/.test(one)) ?? text)
    .replace(/[`*“”]/g, '')
    .replace(/\[/g, '(')
    .replace(/\]/g, ')')
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/[.。;；:：]$/, '')
  const room = /\p{sc=Han}/u.test(line) ? Math.ceil(length / 2) : length
  if (line.length <= room) return line
  const middle = Math.max(0, line.indexOf(focus)) + focus.length / 2
  const start = Math.floor(Math.max(0, Math.min(middle - room / 2, line.length - room)))
  let part = line.slice(start, start + room)
  if (start > 0) part = `…${part.replace(/^[\w'-]{0,20}[ ,]+|^\p{Cs}/u, '')}`
  return start + room < line.length ? `${part.replace(/[ ,]+[\w'-]{0,20}$|\p{Cs}$/u, '')}…` : part
}
