import type { Dimension } from '../../checklists/vocabulary'
import type { YamlNode } from '../yaml/node'

const squeezed = (word: string) =>
  word
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}]/gu, '')

/** The words for a set of states. The first word of each is the schema's, and the others are only understood. */
class Vocabulary<State extends string> {
  readonly #states = new Map<string, State>()

  constructor(private readonly words: Record<State, readonly [string, ...string[]]>) {
    for (const state of Object.keys(words) as State[]) {
      for (const word of words[state]) this.#states.set(squeezed(word), state)
    }
  }

  get official(): string[] {
    return (Object.keys(this.words) as State[]).map((state) => this.wordFor(state))
  }

  wordFor(state: State): string {
    return this.words[state][0]
  }

  read(node: Pick<YamlNode, 'text'>): State | undefined {
    return this.#states.get(squeezed(node.text))
  }

  /** The file's own spelling of a state, or else the schema's word in the letter case of the value that it replaces. */
  spell(state: State, current: YamlNode | undefined, all: readonly YamlNode[]): string {
    const word = this.wordFor(state)
    const like = (current ?? all[0])?.text ?? ''
    if (this.official.includes(like)) return word
    const used = all.find((node) => this.read(node) === state)?.text
    if (used || !/\p{L}/u.test(like)) return used ?? word
    if (like === like.toLowerCase()) return word.toLowerCase()
    return like === like.toUpperCase() ? word.toUpperCase() : word.charAt(0).toUpperCase() + word.slice(1)
  }
}

export const TASK_STATUSES = new Vocabulary({
  todo: ['Pending', 'todo', 'not started', 'open'],
  doing: ['InProgress', 'doing', 'started'],
  done: ['Completed', 'complete', 'done'],
  blocked: ['Blocked'],
})

export const CHECK_STATUSES = new Vocabulary({
  pending: ['pending'],
  pass: ['pass', 'passed'],
  fail: ['fail', 'failed'],
})

export const QUALITY_DIMENSIONS = new Vocabulary<Dimension>({
  Completeness: ['completeness', '完整性'],
  Clarity: ['clarity', '清晰性', '清晰度'],
  Consistency: ['consistency', '一致性'],
  Measurability: ['measurability', '可测量性', '可測量性', '可衡量性'],
  Coverage: ['coverage', '覆盖', '覆蓋', '覆盖范围', '覆盖度', '场景覆盖'],
  'Edge Case': ['edge_cases', 'edge case', '边缘情况'],
})

export const TASK_TYPES = ['setup', 'implementation', 'test', 'documentation', 'refactor'] as const

export const NOTES_LIMIT = 1000

export const SPEC_STATUSES = ['Draft', 'Review', 'Approved', 'Completed']
export const PRIORITIES = ['P0', 'P1', 'P2', 'P3']
