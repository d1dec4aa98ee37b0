import type { Passage } from '../../../model/source'
import type { Section } from '../../../model/spec'
import { YamlNode } from '../../yaml/node'
import { parseYaml } from '../../yaml/parse'
import { attempt } from '../artifact'

/** A broken file reads as an empty one. Its fault is reported where the feature is read or validated. */
export function rootOf(file: string, text: string): YamlNode {
  return attempt(file, () => parseYaml(file, text)).value ?? new YamlNode({ file, text, lines: [] }, null, '')
}

/** `edge_cases` as `Edge cases`. */
export function titleOf({ key }: YamlNode): string {
  const words = String(key).replaceAll('_', ' ')
  return words.charAt(0).toUpperCase() + words.slice(1)
}

/** An entry as prose: the values of these keys, a line each, or else all that it holds. */
export function passageOf(node: YamlNode, ...keys: string[]): Passage {
  const lines = keys.flatMap((key) => node.get(key).wordings)
  return node.passage(lines.join('\n') || node.wording)
}

/** The top-level keys, and under them the keys that hold collections. */
export function sectionsOf(root: YamlNode): Section[] {
  const section = (node: YamlNode, depth: number) => ({ ...node.passage(), title: titleOf(node), depth })
  return root.entries
    .filter(({ key }) => key !== '_meta')
    .flatMap((entry) => [
      section(entry, 2),
      ...entry.entries.filter((inner) => inner.isCollection).map((inner) => section(inner, 3)),
    ])
}
