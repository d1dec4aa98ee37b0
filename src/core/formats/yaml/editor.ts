import type { Splice } from '../../model/edit'
import { UserError } from '../../model/errors'
import { applySplices } from '../../text/splice'
import { type Addition, dataOf, holds, Intent, type Rearrangement } from './data'
import { Habits } from './habits'
import type { YamlNode } from './node'
import { parseYaml } from './parse'
import { rearrangement } from './rearrange'
import { Renderer, type YamlValue } from './render'
import { replacement } from './replace'

interface EntryPlace {
  /** The usual order of the mapping's keys: a new key goes after the nearest earlier one that is there. */
  order?: readonly string[]
  comment?: string
}

/** Collects changes to one document, and turns them into splices that are confirmed to change nothing else. */
export class YamlEditor {
  readonly #intent = new Intent()

  constructor(readonly root: YamlNode) {}

  replace(node: YamlNode, value: YamlValue): void {
    // A block scalar ends in a line end that nobody types.
    const keepsLineEnd = typeof value === 'string' && /^(literal|folded)$/.test(node.style) && node.text.endsWith('\n')
    const wanted = keepsLineEnd && value ? `${value.trimEnd()}\n` : value
    if (!holds(node, wanted)) this.#intent.replaced.set(node, wanted)
  }

  /** Sets a key of a mapping, and adds the key if the mapping lacks it or only inherits it. */
  set(map: YamlNode, key: string, value: YamlValue, { order = [], comment }: EntryPlace = {}): void {
    const entry = map.get(key)
    if (entry.exists && holds(entry, value)) return
    const isOwn = (candidate: YamlNode) => candidate.exists && candidate.parent === map
    if (map.kind !== 'map' || map.isAlias) throw this.#refusal(map)
    if (isOwn(entry)) this.replace(entry, value)
    else {
      const earlier = order.slice(0, Math.max(0, order.indexOf(key))).map((name) => map.get(name))
      this.#add(map, { after: earlier.findLast(isOwn) ?? map.children.at(-1) ?? null, key, value, comment })
    }
  }

  /** Makes a key hold this list of texts. Items that stay keep their bytes. */
  setTexts(map: YamlNode, key: string, texts: readonly string[], place?: EntryPlace): void {
    const list = map.get(key)
    const old = list.members.map((item) => item.wording)
    if (old.length === texts.length && old.every((text, index) => text === texts[index])) return
    if (list.items.length === 0 || list.isAlias || list.parent !== map) {
      this.set(map, key, texts, place)
      return
    }
    const [present, wanted] = [new Set(old), new Set(texts)]
    let position = 0
    let after: YamlNode | null = null
    for (const [index, item] of list.items.entries()) {
      const own = old[index] ?? ''
      for (let text = texts[position]; text !== undefined && wanted.has(own) && !present.has(text); ) {
        this.#add(list, { after, value: text })
        text = texts[++position]
      }
      const text = texts[position]
      if (text === undefined || (text !== own && present.has(text))) this.remove(item)
      else {
        if (text !== own) this.replace(item, text)
        position++
      }
      after = item
    }
    for (const value of texts.slice(position)) this.#add(list, { after, value })
  }

  /** Takes an entry from its mapping, or an item from its list. */
  remove(node: YamlNode): void {
    if (node.exists && node.parent) this.#rearrangementOf(node.parent).removed.add(node)
  }

  /** Takes a key from a mapping, if it is the mapping's own. */
  unset(map: YamlNode, key: string): void {
    if (map.get(key).parent === map) this.remove(map.get(key))
  }

  /** Adds an item to the list under `key`, which may be empty or missing. `index` counts the items as they were. */
  insert(map: YamlNode, key: string, value: YamlValue, index?: number): void {
    const list = map.get(key)
    if (list.isNull) this.set(map, key, [value])
    else this.#addItem(list, value, index)
  }

  /** Moves an item, as it is written, to the list under `key`. */
  move(item: YamlNode, map: YamlNode, key: string, index?: number): void {
    const list = map.get(key)
    const target = index ?? list.items.length
    if (item.parent === list && (target === item.key || target - 1 === item.key)) return
    this.remove(item)
    if (list.isNull) this.set(map, key, [dataOf(item)])
    else this.#addItem(list, item, index)
  }

  /** Throws a `UserError` unless the edited text reads as the old one with just these changes. */
  splices(): Splice[] {
    const { replaced, rearranged } = this.#intent
    const [changed] = [...replaced.keys(), ...rearranged.keys()]
    if (!changed) return []
    const { file, text } = this.root.source
    const renderer = new Renderer(new Habits(this.root))
    const moved = new Set([...rearranged.values()].flatMap(({ added }) => added.map(({ value }) => value)))
    // Where two additions meet at one offset, that of the inner collection comes first.
    const inwardOut = [...rearranged].sort(([a], [b]) => b.start - a.start)
    const cuts = [
      ...[...replaced].flatMap(([node, value]) => replacement(node, value, renderer)),
      ...inwardOut.flatMap(([collection, change]) => rearrangement(collection, change, moved, renderer)),
    ].filter(({ start, end, text }) => start < end || text)
    if (!this.#readsAsMeant(() => parseYaml(file, applySplices(text, cuts)))) throw this.#refusal(changed)
    return cuts.map((cut) => ({ file, ...cut }))
  }

  #readsAsMeant(parseEdited: () => YamlNode): boolean {
    try {
      return holds(parseEdited(), dataOf(this.root, this.#intent))
    } catch {
      return false
    }
  }

  #addItem(list: YamlNode, value: YamlValue | YamlNode, index = list.items.length): void {
    if (list.kind !== 'list') {
      throw new UserError('refused', `${list.path} is not a list. Nothing was written.`, list.place)
    }
    if (list.isAlias) throw this.#refusal(list)
    this.#add(list, { after: list.items[index - 1] ?? null, value })
  }

  #add(collection: YamlNode, addition: Addition): void {
    this.#rearrangementOf(collection).added.push(addition)
  }

  #rearrangementOf(collection: YamlNode): Rearrangement {
    const found = this.#intent.rearranged.get(collection) ?? { removed: new Set(), added: [] }
    this.#intent.rearranged.set(collection, found)
    return found
  }

  #refusal(node: YamlNode): UserError {
    const message = `${node.path || 'The file'} cannot be changed without changing other values`
    return new UserError('refused', `${message}, as when an anchor shares it. Nothing was written.`, node.place)
  }
}
