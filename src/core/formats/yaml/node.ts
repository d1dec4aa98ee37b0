import type { Passage, Source } from '../../model/source'
import { type Line, lineAt } from '../../text/lines'

export type Scalar = string | number | boolean | null
export type Style = 'plain' | 'single' | 'double' | 'literal' | 'folded' | 'block' | 'flow'

export interface YamlSource {
  file: string
  text: string
  lines: readonly Line[]
}

export const MERGE_KEY = '<<'

const NO_CHILDREN: readonly YamlNode[] = []

/**
 * A value with its place in the text. Asking for a key that is not there gives an absent node, which stands at its
 * parent's place, so that paths can be followed without checks.
 */
export class YamlNode {
  kind: 'map' | 'list' | 'scalar' | 'absent' = 'absent'
  style: Style = 'plain'
  value: Scalar = null
  /** A scalar as it is spelled, so that `001` stays `001`. Empty for null and for collections. */
  text = ''
  /** Where the entry begins: at its key or its dash. */
  head = 0
  /** Just past the entry's colon or dash. */
  mark = 0
  /** The value, without its anchor, tag and trailing comment. */
  start = 0
  end = 0
  /** An alias shares the value and the children of its anchor. */
  isAlias = false
  /** The items of a list, or the entries that a mapping spells out itself. */
  children = NO_CHILDREN
  /** A mapping's entries, merged ones included. */
  fields?: ReadonlyMap<string, YamlNode>

  constructor(
    readonly source: YamlSource,
    readonly parent: YamlNode | null,
    readonly key: string | number,
  ) {}

  get(key: string): YamlNode {
    const found = this.fields?.get(key)
    if (found) return found
    const absent = new YamlNode(this.source, this, key)
    absent.head = this.head
    absent.end = this.head
    return absent
  }

  /** The first of these keys that has a value. */
  first(key: string, ...others: string[]): YamlNode {
    return this.get([key, ...others].find((name) => !this.get(name).isNull) ?? key)
  }

  get exists(): boolean {
    return this.kind !== 'absent'
  }

  get isCollection(): boolean {
    return this.kind === 'map' || this.kind === 'list'
  }

  /** Absent, empty or `null`. */
  get isNull(): boolean {
    return !this.isCollection && this.value === null
  }

  get items(): readonly YamlNode[] {
    return this.kind === 'list' ? this.children : NO_CHILDREN
  }

  get entries(): YamlNode[] {
    return [...(this.fields?.values() ?? [])]
  }

  /** The items of a list, where a lone value counts as a list of one. */
  get members(): readonly YamlNode[] {
    return this.kind === 'list' || this.isNull ? this.items : [this]
  }

  /** On one line, with a collection spelled out: an unquoted `Note: text` is a mapping to YAML and text to people. */
  get wording(): string {
    if (this.kind === 'list') return this.children.map((item) => item.wording).join('; ')
    if (this.kind === 'map') return this.entries.map((entry) => `${entry.key}: ${entry.wording}`).join('; ')
    return this.text.trim().replace(/\s+/g, (space) => (space.includes('\n') ? ' ' : space))
  }

  /** The same with its line breaks. */
  get paragraphs(): string {
    return this.isCollection ? this.wording : this.text.trim()
  }

  get wordings(): string[] {
    return this.members.map((member) => member.wording).filter(Boolean)
  }

  get line(): number {
    return lineAt(this.source.lines, this.head)
  }

  get place(): Source {
    return { file: this.source.file, line: this.line }
  }

  /** The entry's lines, by default with the text that the file has there. */
  passage(text?: string): Passage {
    const { file, lines, text: all } = this.source
    const line = this.line
    const endLine = lineAt(lines, this.end)
    const indent = lines[line - 1]?.start ?? 0
    // In flow style many entries may share one very long line.
    const from = this.parent?.style === 'flow' ? this.head : indent
    return { file, line, endLine, text: text ?? all.slice(from, this.end) }
  }

  /** `phases[0].tasks[2].status` */
  get path(): string {
    if (!this.parent) return ''
    const above = this.parent.path
    if (typeof this.key === 'number') return `${above}[${this.key}]`
    return above ? `${above}.${this.key}` : this.key
  }
}
