import { columnOf, isBlankLineBefore } from './layout'
import type { Style, YamlNode } from './node'

/** How a file writes things, so that what is added looks like the rest. Most of it is learnt key by key. */
export class Habits {
  #step?: number
  #dashIndent?: number
  #quote?: Style
  readonly #dashIndents = new Map<string, number>()
  readonly #quotes = new Map<string, Style>()
  readonly #flowLists = new Map<string, boolean>()
  readonly #spacedLists = new Map<string, boolean>()

  /** Without a file: two spaces and double quotes. */
  constructor(root?: YamlNode) {
    if (root) this.#learn(root, '')
  }

  /** How far a mapping stands in from its key. */
  get step(): number {
    return this.#step ?? 2
  }

  /** How far dashes stand in from their key. */
  dashIndent(key: string): number {
    return this.#dashIndents.get(key) ?? this.#dashIndent ?? this.step
  }

  quoteOf(key: string): Style {
    return this.#quotes.get(key) ?? this.#quote ?? 'double'
  }

  isFlow(key: string): boolean | undefined {
    return this.#flowLists.get(key)
  }

  /** Whether blank lines part the items. */
  isSpaced(key: string): boolean {
    return this.#spacedLists.get(key) ?? false
  }

  #learn(node: YamlNode, key: string): void {
    if (node.isAlias) return
    const remember = <T>(habits: Map<string, T>, value: T) => habits.has(key) || habits.set(key, value)
    if (typeof node.value === 'string' && node.style !== 'literal' && node.style !== 'folded') {
      remember(this.#quotes, node.style)
      if (key === 'id') this.#quote ??= node.style
    }
    const [first, second] = node.children
    if (!first) return
    if (node.kind === 'list') remember(this.#flowLists, node.style === 'flow')
    if (node.style === 'block' && node.parent?.kind === 'map') {
      const indent = columnOf(first) - columnOf(node)
      if (node.kind === 'map') this.#step ??= indent
      else {
        this.#dashIndent = indent
        remember(this.#dashIndents, indent)
        if (second) remember(this.#spacedLists, isBlankLineBefore(second))
      }
    }
    for (const child of node.children) this.#learn(child, typeof child.key === 'string' ? child.key : key)
  }
}
