import { Habits } from './habits'
import type { Scalar } from './node'
import { blockScalar, scalarText } from './scalars'

/** Keys whose value is `undefined` are left out. */
export type YamlMap = { readonly [key: string]: YamlValue | undefined }
export type YamlValue = Scalar | Date | readonly YamlValue[] | YamlMap

export const isList = (value: YamlValue): value is readonly YamlValue[] => Array.isArray(value)
export const isScalar = (value: YamlValue): value is Scalar | Date =>
  value === null || typeof value !== 'object' || value instanceof Date

export function entriesOf(map: YamlMap): [string, YamlValue][] {
  return Object.entries(map).filter((entry): entry is [string, YamlValue] => entry[1] !== undefined)
}

const looksLikeId = (value: YamlValue) =>
  typeof value === 'number' || (typeof value === 'string' && /^[A-Z]+-?\d[\w.-]*$/.test(value))

export const indented = (lines: readonly string[], width: number) =>
  lines.map((line) => line && ' '.repeat(width) + line)

/** Writes new values in a file's habits. `key` is the key that the value, or its list, stands under. */
export class Renderer {
  constructor(readonly habits: Habits) {}

  flow(key: string, value: YamlValue, inFlow = true): string {
    if (isScalar(value)) return scalarText(value, this.habits.quoteOf(key), inFlow)
    if (isList(value)) return `[${value.map((item) => this.flow(key, item)).join(', ')}]`
    const entries = entriesOf(value).map(([name, entry]) => this.flowEntry(name, entry))
    return `{${entries.join(', ')}}`
  }

  flowEntry(key: string, value: YamlValue): string {
    return `${scalarText(key, 'plain', true)}: ${this.flow(key, value)}`
  }

  /** What follows a key's colon: the rest of that line, then any lines below it. */
  afterKey(key: string, value: YamlValue): [string, ...string[]] {
    const block = typeof value === 'string' && value.includes('\n') && blockScalar(value, 'literal')
    if (block) return [block.header, ...indented(block.lines, this.habits.step)]
    if (isScalar(value) || this.#isInline(key, value)) return [this.flow(key, value, false)]
    if (!isList(value)) return ['', ...indented(this.#entries(value), this.habits.step)]
    const gap = this.habits.isSpaced(key) ? [''] : []
    const items = value.flatMap((item, index) => (index ? gap : []).concat(this.item(key, item)))
    return ['', ...indented(items, this.habits.dashIndent(key))]
  }

  entry(key: string, value: YamlValue): string[] {
    const [rest, ...below] = this.afterKey(key, value)
    return [`${scalarText(key, 'plain', false)}:${rest && ' '}${rest}`, ...below]
  }

  item(key: string, value: YamlValue): string[] {
    const [first, ...rest] = isScalar(value) || isList(value) ? [] : this.#entries(value)
    return [`- ${first ?? this.flow(key, value, false)}`, ...indented(rest, 2)]
  }

  #entries(map: YamlMap): string[] {
    return entriesOf(map).flatMap(([key, value]) => this.entry(key, value))
  }

  #isInline(key: string, value: readonly YamlValue[] | YamlMap): boolean {
    if (!isList(value)) return entriesOf(value).length === 0
    return value.length === 0 || (value.every(isScalar) && (this.habits.isFlow(key) ?? value.every(looksLikeId)))
  }
}

/** A new file: two spaces, double quotes, lists of IDs on one line, and a blank line between top-level keys. */
export function renderYaml(document: YamlMap): string {
  const renderer = new Renderer(new Habits())
  return entriesOf(document)
    .map(([key, value]) => `${renderer.entry(key, value).join('\n')}\n`)
    .join('\n')
}
