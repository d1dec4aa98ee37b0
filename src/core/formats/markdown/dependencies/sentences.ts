import { type Aside, type Mention, mentionOf, type Phrase } from './phrases'
import type { Owner, Side, Statement } from './statement'

export interface Setting {
  /** The subject where the text names none. */
  owner?: Side
  /** Elsewhere an arrow may as well mean "becomes". */
  readsArrows?: boolean
  /** The subject of "After T004 completes:" where it ends the text. */
  listedBelow?: () => Mention | undefined
}

export const isVerb = (phrase?: Phrase) =>
  phrase?.kind === 'depends' || phrase?.kind === 'after' || phrase?.kind === 'before'
const isModal = (phrase?: Phrase) => phrase?.kind === 'may' || phrase?.kind === 'must'
const PAUSES = new Set(['comma', 'and', 'colon', 'dash', 'arrow', 'backArrow', 'stop'])
const MAX_DESCRIPTION = 4
const MAX_LOOK_AHEAD = 12

/** "A→B, C→D" and "A → B, C → D, E → F" list pairs. Read as one chain, they would also say that A precedes C. */
function isListOfPairs(phrases: readonly Phrase[]): boolean {
  const inner = phrases.flatMap((phrase, index) => {
    const [before, after] = [phrases[index - 1], phrases[index + 1]]
    if (phrase.kind !== 'mention' || before?.kind !== 'arrow' || after?.kind !== 'arrow') return []
    const [first, second, third] = phrase.entries
    // Brackets around the two make the mention wider than its entries.
    const isTwo = second?.joiner === 'loose' && !third && first?.start === phrase.start
    return { isTwo, isTight: after.start === phrase.end && !!first && !!second && second.start > first.end + 1 }
  })
  return inner.every(({ isTwo }) => isTwo) && (inner.length > 1 || inner.some(({ isTight }) => isTight))
}

/** Reads "A depends on B", "A before B" and "A → B". Any unknown word between the parts means no statement. */
class SentenceReader {
  readonly statements: Statement[] = []
  readonly #phrases: Phrase[] = []
  readonly #asides = new Map<Phrase | undefined, Aside[]>()
  readonly #isPairs: boolean
  #at = 0
  /** What the text is about: its owner, or the mention that it opens with. */
  #topic: Side | undefined
  #subject: Side | undefined
  /** Nothing but auxiliary words has come since the subject or the last pause. */
  #isClear = true
  #isHedged = false
  #hasStated = false

  constructor(
    phrases: readonly Phrase[],
    private readonly setting: Setting,
  ) {
    for (const phrase of phrases) {
      const host = this.#phrases.at(-1)
      if (phrase.kind !== 'aside') this.#phrases.push(phrase)
      else if (!this.#asides.get(host)?.push(phrase)) this.#asides.set(host, [phrase])
    }
    this.#isPairs = !!setting.readsArrows && isListOfPairs(this.#phrases)
    this.#topic = this.#subject = setting.owner
    this.#readAsides(undefined)
    for (; this.#at < this.#phrases.length; this.#at++) this.#read(this.#phrases[this.#at] as Phrase)
  }

  #read(phrase: Phrase): void {
    const start = this.#at
    if (phrase.kind === 'mention') this.#readMention(phrase)
    else if (isVerb(phrase)) this.#readVerb(phrase)
    else if (phrase.kind === 'arrow' || phrase.kind === 'backArrow') this.#readArrow(phrase)
    else if (phrase.kind === 'stop') {
      this.#subject = this.#topic
      this.#isHedged = this.#hasStated = false
      this.#isClear = true
    } else if (!isModal(phrase)) {
      this.#isClear = PAUSES.has(phrase.kind)
      this.#isHedged ||= phrase.kind === 'hedge'
      // A task's own text comes back to the task, whatever it names on the way.
      if (this.setting.owner?.kind === 'task') this.#subject = this.#topic
    }
    for (const passed of this.#phrases.slice(start, this.#at + 1)) this.#readAsides(passed)
  }

  #readMention(mention: Mention): void {
    this.#isClear ||= !!mention.isDescribed
    if (!this.#isClear) return
    this.#subject = mention
    if (this.#at === 0) this.#topic ??= mention
  }

  #readAsides(host: Phrase | undefined): void {
    for (const aside of this.#asides.get(host) ?? []) {
      // After "A depends on B", a bracketed "needs C" could be about either.
      const isAboutSubject = !this.#hasStated && (host?.kind !== 'mention' || host === this.#subject)
      const owner =
        this.setting.owner?.kind === 'task' ? this.setting.owner : isAboutSubject ? this.#subject : undefined
      for (const statement of readSentences(aside.phrases, { owner })) this.statements.push(statement)
    }
  }

  /** Takes the list that follows, leaving behind its tail where that is the subject of what comes next. */
  #takeObject(): Mention | undefined {
    const ahead = this.#phrases.slice(this.#at + 1, this.#at + 2 + MAX_DESCRIPTION)
    const words = ahead.findIndex(({ kind }) => kind !== 'word' && kind !== 'colon')
    const object = ahead[words]
    if (object?.kind !== 'mention') return undefined
    if (!object.isDescribed && ahead.slice(0, words).some(({ kind }) => kind === 'word')) return undefined
    this.#at += words + 1
    const next = this.#phrases[this.#at + 1]
    if (!isVerb(next) && !isModal(next) && !(this.#isPairs && next?.kind === 'arrow')) return object
    const cuts = object.entries.flatMap(({ joiner }, index) => (joiner === 'loose' ? index : []))
    if (cuts.length === 0) return object
    this.#phrases[this.#at--] = mentionOf(object.entries.slice(cuts.at(-1)))
    // In "A needs B, C, D need E", C could be on either side. A verb in the singular settles that.
    const isSingular = !!next && 'text' in next && /^\w+s\b/.test(next.text)
    return mentionOf(object.entries.slice(0, isSingular ? cuts.at(-1) : cuts[0]))
  }

  #isHedgedAhead(): boolean {
    const ahead = this.#phrases.slice(this.#at + 1, this.#at + MAX_LOOK_AHEAD)
    return ahead.find(({ kind }) => kind === 'hedge' || (PAUSES.has(kind) && kind !== 'arrow'))?.kind === 'hedge'
  }

  #readVerb(verb: Phrase): void {
    const [twoBack, previous] = [this.#phrases[this.#at - 2], this.#phrases[this.#at - 1]]
    const followsPath = verb.kind === 'depends' && previous?.kind === 'word' && /[/`]|\.\w/.test(previous.text)
    const isClear = this.#isClear || (followsPath && this.setting.owner?.kind === 'task')
    const isPermission = verb.kind === 'before' && previous?.kind === 'may'
    const opens = !previous || previous.kind === 'stop' || (previous.kind === 'colon' && twoBack === this.#topic)
    const object = this.#takeObject()
    this.#isClear = !!object
    if (!object) return
    const announced = opens && verb.kind === 'after' ? this.#announced() : undefined
    const subject = announced ?? this.#subject
    if (subject && isClear && !isPermission && !this.#isHedged && !this.#isHedgedAhead()) {
      this.#state(subject, verb, object, verb.kind === 'before', 'sentence')
    }
    this.#hasStated = true
    const next = this.#phrases[this.#at + 1]
    // "A before B before C" goes on from B; "A depends on B but blocks C" has a pause first.
    if (isVerb(next)) this.#subject = object
    else if (next?.kind === 'mention') this.#isClear = true
  }

  /** The tasks that "After T004 completes:" or "Once T004 is done, T005 can start" goes on to name. */
  #announced(): Mention | undefined {
    const [pause, next] = this.#phrases.slice(this.#at + 1, this.#at + 3)
    if (pause?.kind === 'mention' && next?.kind === 'may') return pause
    if (pause?.kind !== 'colon') return undefined
    if (next) return next.kind === 'mention' ? next : undefined
    return this.#topic ? undefined : this.setting.listedBelow?.()
  }

  #readArrow(arrow: Phrase): void {
    const subject = this.#subject
    const before = this.#phrases.slice(Math.max(0, this.#at - MAX_LOOK_AHEAD), this.#at)
    const source = before.findLast(({ kind }) => kind !== 'word' && kind !== 'colon' && kind !== 'and')
    const object = this.setting.readsArrows ? this.#takeObject() : undefined
    this.#isClear = true
    if (!object) return
    if (subject && source === subject && !this.#isHedged && !this.#isHedgedAhead()) {
      this.#state(subject, arrow, object, arrow.kind === 'arrow', 'arrow')
    }
    this.#subject = this.#phrases[this.#at] === object ? object : undefined
  }

  #state(subject: Side, joint: Phrase, object: Mention, subjectIsFirst: boolean, form: Statement['form']): void {
    const [waiting, on] = subjectIsFirst ? [object, subject] : [subject, object]
    this.statements.push({ waiting, on, form, joint })
  }
}

export function readSentences(phrases: readonly Phrase[], setting: Setting): Statement[] {
  return new SentenceReader(phrases, setting).statements
}

/** The value of a field or a cell, such as "T001 (the model), T002". `blocks` turns it round. */
export function readValue(
  phrases: readonly Phrase[],
  owner: Owner | Mention,
  { blocks, ...written }: Pick<Statement, 'form' | 'joint'> & { blocks: boolean },
): Statement[] {
  const main = phrases.filter(({ kind }) => kind !== 'aside')
  const [first] = main
  if (isVerb(first)) return readSentences(phrases, { owner })
  if (first?.kind === 'none' || (main.length === 1 && first?.kind === 'dash')) {
    return blocks ? [] : [{ ...written, waiting: owner, on: null, isComplete: true }]
  }
  const stop = main.findIndex((phrase) => phrase.kind === 'stop' || isVerb(phrase))
  const listed = stop < 0 ? main : main.slice(0, stop)
  const entries = listed.flatMap((phrase, index) => {
    const previous = listed[index - 1]?.kind ?? 'comma'
    if (phrase.kind !== 'mention' || !(phrase.isDescribed || previous === 'comma' || previous === 'and')) return []
    return listed[index + 1]?.kind === 'hedge' ? phrase.entries.slice(0, -1) : phrase.entries
  })
  if (entries.length === 0) return []
  const others = mentionOf(entries)
  return [
    blocks ? { ...written, waiting: others, on: owner } : { ...written, waiting: owner, on: others, isComplete: true },
  ]
}
