import { termsOf } from './terms'

export interface Figure {
  /** As written: `30 minutes`. */
  text: string
  /** `time`, `bytes`, `percent`, `money`, or the thing counted. */
  unit: string
  /** In the smallest unit of its kind, so that 60 seconds and 1 minute are equal. */
  value: number
  index: number
}

const DAY = 86_400_000
const UNITS: [RegExp, string, number][] = [
  [/^(?:ms\b|millisec\w*|毫秒|мс)/i, 'time', 1],
  [/^(?:s\b|secs?\b|seconds?|segundos?|秒|сек)/i, 'time', 1000],
  [/^(?:mins?\b|minut\w+|分[钟鐘]?|мин)/i, 'time', 60_000],
  [/^(?:h\b|hrs?\b|hours?|horas?|个?小[时時]|時間|час)/i, 'time', 3_600_000],
  [/^(?:(?:business |calendar |working )?days?|d[ií]as?|天|日|дн)/i, 'time', DAY],
  [/^(?:weeks?|semanas?|周|週)/i, 'time', 7 * DAY],
  [/^(?:months?|mes(?:es)?\b|[个個]月)/i, 'time', 30 * DAY],
  [/^(?:years?|a[ñn]os?|年)/i, 'time', 360 * DAY],
  [/^(?:ki?b\b|kilobytes?)/i, 'bytes', 1],
  [/^(?:mi?b\b|megabytes?)/i, 'bytes', 1024],
  [/^(?:gi?b\b|gigabytes?)/i, 'bytes', 1024 ** 2],
  [/^(?:%|％|percent)/i, 'percent', 1],
  [/^(?:EUR|USD|GBP|CNY|JPY|euros?|dollars?)\b|^[€元]/i, 'money', 1],
  [/^(?:chars?\b|characters?|个?字符)/i, 'characters', 1],
]

const SPELLED = 'one two three four five six seven eight nine ten'.split(' ')
const TENS: Record<string, number> = { twelve: 12, fifteen: 15, twenty: 20, thirty: 30, sixty: 60, ninety: 90 }
const NUMBER = new RegExp(
  `(?<![\\w./:§#-])(\\d{1,3}(?:,\\d{3})+|\\d{1,12}(?:\\.\\d{1,6})?|(?:${[...SPELLED, ...Object.keys(TENS)].join('|')})\\b)(?![\\d/:]|[.–~-]\\d)\\+?[ -]?`,
  'gi',
)
const IS_BASELINE = /\b(?:currently|from|today|was) ~?$|[从從]$|目前$/i
const NAMES_SOMETHING =
  /\b(?:version|phase|step|level|story|http|status|code|port|android|ios|(?!MUST|SH[AO])[A-Z][\w.]+) $/

function numberOf(written: string): number {
  const word = written.toLowerCase()
  return TENS[word] ?? (SPELLED.indexOf(word) + 1 || Number(word.replaceAll(',', '')))
}

/** `5 failed attempts` counts attempts, and `100 concurrent users` users. */
function counted(rest: string): [string, string] | null {
  const match = /^(?:[A-Za-z-]+ ){0,2}?([a-z]{2,}[^s\W]s)\b|^[个個]?([次条條名位张張项项台人]|\p{sc=Han}{2})/u.exec(
    rest,
  )
  const noun = match?.[1] ?? match?.[2]
  return match && noun ? [match[0], [...termsOf(noun)][0] ?? noun] : null
}

export function figuresIn(sentence: string): Figure[] {
  return [...sentence.matchAll(NUMBER)].flatMap(({ 0: lead, 1: written = '', index }) => {
    if (IS_BASELINE.test(sentence.slice(Math.max(0, index - 12), index))) return []
    const rest = sentence.slice(index + lead.length, index + lead.length + 60)
    const value = numberOf(written)
    for (const [pattern, unit, scale] of UNITS) {
      const name = pattern.exec(rest)?.[0]
      if (name) return [{ text: lead + name, unit, value: value * scale, index }]
    }
    const sign = /[$€£¥]$/.exec(sentence.slice(Math.max(0, index - 1), index))?.[0]
    if (sign) return [{ text: sign + written, unit: 'money', value, index: index - 1 }]
    const things = NAMES_SOMETHING.test(sentence.slice(Math.max(0, index - 20), index)) ? null : counted(rest)
    return things && written !== 'one' ? [{ text: lead + things[0], unit: things[1], value, index }] : []
  })
}
