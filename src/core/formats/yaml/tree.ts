import { type Alias, type CST, isAlias, isMap, isScalar, type ParsedNode, type YAMLMap, type YAMLSeq } from 'yaml'
import { UserError } from '../../model/errors'
import { LIMITS } from '../../model/limits'
import { lineAt } from '../../text/lines'
import { MERGE_KEY, type Style, YamlNode, type YamlSource } from './node'

const SCALAR_STYLES: Record<string, Style> = {
  QUOTE_SINGLE: 'single',
  QUOTE_DOUBLE: 'double',
  BLOCK_LITERAL: 'literal',
  BLOCK_FOLDED: 'folded',
}

export function invalidAt({ file, lines }: YamlSource, offset: number, message: string): UserError {
  return new UserError('invalid', message, { file, line: lineAt(lines, offset) })
}

function offsetOf(tokens: readonly CST.SourceToken[] | undefined, type: CST.SourceToken['type']): number | undefined {
  return tokens?.find((token) => token.type === type)?.offset
}

export function fieldsOf(map: YamlNode): Map<string, YamlNode> {
  const fields = new Map<string, YamlNode>()
  for (const entry of map.children) {
    const key = String(entry.key)
    const earlier = fields.get(key)
    if (earlier) {
      throw invalidAt(map.source, entry.head, `The key "${key}" is repeated: it is also on line ${earlier.line}.`)
    }
    fields.set(key, entry)
  }
  const merged = fields.get(MERGE_KEY)?.members ?? []
  fields.delete(MERGE_KEY)
  for (const base of merged) {
    for (const [key, entry] of base.fields ?? []) if (!fields.has(key)) fields.set(key, entry)
  }
  return fields
}

/** What following every alias would add. */
interface Expansion {
  aliases: number
  characters: number
}

class TreeBuilder {
  readonly #anchors = new Map<string, Expansion & { node: YamlNode }>()
  readonly #expanded: Expansion = { aliases: 0, characters: 0 }

  constructor(private readonly source: YamlSource) {}

  fill(node: YamlNode, parsed: ParsedNode | null): YamlNode {
    node.kind = 'scalar'
    node.start = parsed?.range[0] ?? node.mark
    node.end = parsed?.range[1] ?? node.mark
    if (!parsed) return node
    const { aliases, characters } = this.#expanded
    if (isAlias(parsed)) this.#alias(node, parsed)
    else if (isScalar(parsed)) this.#scalar(node, parsed.value, parsed.source, parsed.type)
    else this.#collection(node, parsed)
    if (parsed.anchor) {
      this.#anchors.set(parsed.anchor, {
        node,
        aliases: this.#expanded.aliases - aliases,
        characters: this.#expanded.characters - characters + node.end - node.start,
      })
    }
    return node
  }

  #scalar(node: YamlNode, value: unknown, spelling: string, type = ''): void {
    const isTyped = value === null || typeof value === 'number' || typeof value === 'boolean'
    node.value = isTyped ? value : spelling
    node.text = value === null ? '' : spelling
    node.style = SCALAR_STYLES[type] ?? 'plain'
    // The range of a block scalar takes in its last line end.
    while (node.end > node.start && ' \t\r\n'.includes(this.source.text.charAt(node.end - 1))) node.end--
  }

  #alias(node: YamlNode, alias: Alias): void {
    const target = this.#anchors.get(alias.source)
    if (!target)
      throw invalidAt(this.source, node.start, `The alias *${alias.source} has no finished anchor before it.`)
    this.#expanded.aliases += target.aliases + 1
    this.#expanded.characters += target.characters
    if (this.#expanded.aliases > LIMITS.yamlAliases || this.#expanded.characters > LIMITS.fileBytes) {
      const limits = `${LIMITS.yamlAliases} uses or ${LIMITS.fileBytes / 2 ** 20} MB`
      throw invalidAt(this.source, node.start, `The YAML aliases expand past the limit of ${limits}.`)
    }
    const { kind, value, text, children, fields } = target.node
    Object.assign(node, { kind, value, text, children, fields, isAlias: true })
  }

  #collection(node: YamlNode, parsed: YAMLMap.Parsed | YAMLSeq.Parsed): void {
    node.kind = isMap(parsed) ? 'map' : 'list'
    node.style = parsed.flow ? 'flow' : 'block'
    node.children = isMap(parsed) ? this.#entries(node, parsed) : this.#items(node, parsed)
    if (node.kind === 'map') node.fields = fieldsOf(node)
    if (!parsed.flow) node.end = node.children.at(-1)?.end ?? node.end
  }

  #items(list: YamlNode, { items, srcToken }: YAMLSeq.Parsed): YamlNode[] {
    const dashes =
      srcToken?.type === 'block-seq' ? srcToken.items.flatMap(({ start }) => offsetOf(start, 'seq-item-ind') ?? []) : []
    return items.map((item, index) => {
      const node = new YamlNode(this.source, list, index)
      const dash = dashes[index]
      node.head = dash ?? item.range[0]
      node.mark = dash === undefined ? node.head : dash + 1
      return this.fill(node, item)
    })
  }

  #entries(map: YamlNode, { items }: YAMLMap.Parsed): YamlNode[] {
    return items.map(({ key, value, srcToken }) => {
      const [head, keyEnd] = key.range
      const name = isScalar(key) ? key.source : this.source.text.slice(head, keyEnd)
      if (name.startsWith('\u00a0')) {
        throw invalidAt(this.source, head, 'This line is indented with no-break spaces, which YAML reads as text.')
      }
      if (key.anchor) this.fill(new YamlNode(this.source, map, name), key)
      const node = new YamlNode(this.source, map, name)
      node.head = head
      node.mark = (offsetOf(srcToken?.sep, 'map-value-ind') ?? keyEnd - 1) + 1
      return this.fill(node, value)
    })
  }
}

export function buildTree(source: YamlSource, contents: ParsedNode | null): YamlNode {
  const root = new YamlNode(source, null, '')
  root.head = contents?.range[0] ?? 0
  return new TreeBuilder(source).fill(root, contents)
}
