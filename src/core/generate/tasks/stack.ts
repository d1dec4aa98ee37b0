import { UserError } from '../../model/errors'
import type { Plan } from '../../model/plan'
import type { TechStack } from '../../model/spec'
import { prohibitedFinder, substituteFor } from '../../rules/stack/technologies'
import type { Replacement } from './replacement'

const MOST_REPLACEMENTS = 10
const PLAIN_WORD = /(?<=(?:,|:|\b(?:with|using|via|and)) )[a-z]+(?![\w/-]|\.\w)/g

export function refuseConflicts({ stackConflicts }: Plan): void {
  const [first] = stackConflicts
  if (!first) return
  throw new UserError(
    'refused',
    'The plan has unresolved tech stack conflicts. Settle them there, then generate again.',
    {
      file: first.file,
      line: first.line,
      items: stackConflicts.map(({ file, line, text }) => `${file}:${line}: ${text}`),
    },
  )
}

/** Puts approved technologies in the place of prohibited ones, and remembers which. */
export class StackGuard {
  readonly #found = new Map<string, Replacement>()
  readonly #find: ReturnType<typeof prohibitedFinder>
  readonly #stack: TechStack
  /** A word such as `moment` is taken for the technology where the plan lists it as one. */
  readonly #plainNames: Map<string, string>

  /** `planned` are the values of the plan's own stack. */
  constructor(stack: TechStack | null, planned: readonly string[]) {
    this.#stack = stack ?? { approved: [], prohibited: [] }
    const listed = new Set(planned.flatMap((value) => value.split(/, ?/)).map((name) => name.split(/[ @]/)[0]))
    this.#plainNames = new Map(
      this.#stack.prohibited
        .map(({ name }) => [name.toLowerCase().replace(/\.js$/, ''), name] as const)
        .filter(([plain]) => listed.has(plain)),
    )
    this.#find = prohibitedFinder(this.#stack)
    for (const value of planned) this.correct(value)
  }

  get replacements(): Replacement[] {
    return [...this.#found.values()]
  }

  correct(text: string): string {
    let corrected = text.replace(PLAIN_WORD, (word) => this.#plainNames.get(word) ?? word)
    for (let round = 0; round < MOST_REPLACEMENTS; round++) {
      const uses = this.#find(corrected)
      for (const { technology } of uses) {
        const { name, file, line } = technology
        this.#found.set(name, { prohibited: name, approved: substituteFor(technology, this.#stack), file, line })
      }
      const next = uses.find((use) => use.corrected)
      if (!next?.corrected) break
      corrected = next.corrected
      // An approved name may hold the prohibited one, and must not be replaced in its turn.
      if (this.#find(substituteFor(next.technology, this.#stack) ?? '').length > 0) break
    }
    return corrected
  }
}
