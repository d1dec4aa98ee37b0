import type { Technology, TechStack } from '../../model/spec'

export interface Mention {
  /** As the text spells it. */
  written: string
  index: number
}

/** Names that are also plain words, and count only with their capital or as code. */
const PLAIN_WORDS =
  /^(?:emotion|realm|glide|moment|express|room|next|enzyme|flutter|remix|solid|less|parcel|rollup|bootstrap|passport|celery|flask|spring|rails|gin|fiber|echo|recoil|apollo|relay|chai|mocha|cypress|yup|got|request|underscore)$/i
const AVOIDED_BEFORE =
  /(?:\b(?:no|not|never|without|avoid\w*|instead of|rather than|remov\w+|replac\w+|uninstall|drop|delete|(?:migrat\w+|mov\w+|switch\w*|away)(?: \S+){0,3} from|sin|sem|não)|n't|不要?使?用|禁止|移除|❌)[\s`*]*(?:[\w-]+ ){0,2}[`*]*$/i

/** As in `Redux Toolkit 2.1` or `moment@2`. */
const REST_OF_NAME = /^(?: Toolkit\b| ORM\b)?(?:@[\^~]?\d[\w.]*| v?\d+\.[\d.x]*\w)?/

/** Finds where a text brings in a technology: not inside a path or a longer name, and not to rule it out. */
export function mentionFinder(name: string): (text: string) => Mention | null {
  const spellings = name
    .split(/ ?\/ ?(?=[A-Z])/)
    .flatMap((part) => (/\.js$/i.test(part) ? [part, part.replace('.', ''), part.slice(0, -3)] : part))
  const pattern = new RegExp(
    `(?<![\\w/.@])(?:${spellings.map((spelling) => spelling.replace(/[^\w\s]/g, (sign) => `\\${sign}`)).join('|')})(?![\\w/]|\\.\\w)`,
    'gi',
  )
  return (text) => {
    for (const { 0: written, index } of text.matchAll(pattern)) {
      const before = text.slice(Math.max(0, index - 60), index)
      const isName = /`$|\b(?:install|import) $/i.test(before) || (index > 0 && /^[A-Z]/.test(written))
      if ((isName || !PLAIN_WORDS.test(written)) && !AVOIDED_BEFORE.test(before)) return { written, index }
    }
    return null
  }
}

interface ProhibitedUse extends Mention {
  technology: Technology
  /** The text with the approved technology in its place, where the stack names one that fits there. */
  corrected: string | null
}

/** A replacement such as "Zustand or React Context" gives its first choice, and advice such as "simpler ones" none. */
export function substituteFor({ replacement = '' }: Technology, { approved }: TechStack): string | null {
  const [choice = ''] = replacement.split(/ or |, /)
  const isName = /^[A-Z@]|^\S+$|\bAPI\b/.test(choice) || approved.some(({ name }) => choice.includes(name))
  return isName ? choice : null
}

/** Without a doubled word, as in "Ktor Client client". */
function joined(substitute: string, rest: string): string {
  const next = /^ \w+/.exec(rest)?.[0]
  return substitute + (next && substitute.toLowerCase().endsWith(next.toLowerCase()) ? rest.slice(next.length) : rest)
}

/** Finds the prohibited technologies that a text brings in. */
export function prohibitedFinder(stack: TechStack): (text: string) => ProhibitedUse[] {
  const finders = stack.prohibited.map((technology) => ({ technology, find: mentionFinder(technology.name) }))
  return (text) => {
    const uses = new Map<number, ProhibitedUse>()
    for (const { technology, find } of finders) {
      const mention = find(text)
      if (!mention || uses.has(mention.index)) continue
      const [before, after] = [text.slice(0, mention.index), text.slice(mention.index + mention.written.length)]
      const substitute = before.endsWith('-') || after.startsWith('-') ? null : substituteFor(technology, stack)
      const corrected = substitute && before + joined(substitute, after.replace(REST_OF_NAME, ''))
      uses.set(mention.index, { ...mention, technology, corrected })
    }
    return [...uses.values()]
  }
}
