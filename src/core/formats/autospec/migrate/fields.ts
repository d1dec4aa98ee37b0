import type { Passage } from '../../../model/source'
import { type Block, proseOf, withNested } from '../../markdown/design/blocks'
import { blocksUnder, type Outline, type Part } from '../../markdown/design/outline'
import type { Ledger } from './ledger'

/** The blocks of one document, to be found by their lines and labels. */
export class Fields {
  readonly #byLine = new Map<number, Block>()
  readonly #parts: Map<number, Part>

  constructor(
    readonly outline: Outline,
    private readonly ledger: Ledger,
  ) {
    for (const block of withNested(blocksUnder(outline.root)).reverse()) this.#byLine.set(block.line, block)
    this.#parts = new Map(outline.parts.map((part) => [part.line, part]))
  }

  within({ line, endLine }: Pick<Passage, 'line' | 'endLine'>): Block[] {
    return Array.from({ length: endLine - line + 1 }, (_, offset) => this.#byLine.get(line + offset) ?? []).flat()
  }

  /** The value of a `**Label**: value` field, or the list under a bold line of that name, taken from the ledger. */
  take(passage: Pick<Passage, 'line' | 'endLine'>, label: RegExp): string[] {
    const field = this.within(passage).find((block) => label.test(block.label ?? ''))
    if (field?.value) return this.ledger.take(field, [field.value, ...field.children.map((child) => proseOf([child]))])
    const blocks = field?.children ?? this.#partAt(passage, label)?.blocks ?? []
    const nextField = blocks.findIndex((block) => block.kind === 'paragraph' && block.label)
    return this.takeAll(nextField < 0 ? blocks : blocks.slice(0, nextField))
  }

  takeAll(blocks: readonly Block[]): string[] {
    return blocks.filter(({ kind }) => kind !== 'code').map((block) => this.ledger.take(block, proseOf([block])))
  }

  #partAt({ line, endLine }: Pick<Passage, 'line' | 'endLine'>, title: RegExp): Part | undefined {
    for (let at = line; at <= endLine; at++) {
      const part = this.#parts.get(at)
      if (part && title.test(part.title)) return part
    }
    return undefined
  }
}
