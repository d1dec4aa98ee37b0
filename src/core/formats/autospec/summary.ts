import type { Problem } from '../../model/problem'
import { YamlEditor } from '../yaml/editor'
import type { YamlNode } from '../yaml/node'
import { attempt, problemAt } from './artifact'

/** The true value of each key that a `summary` may have. Percentages are unrounded, under keys that end in `_rate`. */
export type Counts = Record<string, number>

/** A count as `node` would write it: a number or text, with its decimals and its percent sign. */
function writtenLike(node: YamlNode, count: number): string | number | null {
  const match = /^\d+(?:\.(\d{1,6}))?( ?%)?$/.exec(node.text)
  if (!match) return null
  const digits = count.toFixed(match[1]?.length ?? 0)
  return typeof node.value === 'number' ? Number(digits) : digits + (match[2] ?? '')
}

export function setCount(editor: YamlEditor, key: string, count: number): void {
  const summary = editor.root.get('summary')
  const value = writtenLike(summary.get(key), count)
  if (value !== null) editor.set(summary, key, value)
}

/** Rewrites the counts that the summary has and the edit changes. The others stay, right or wrong. */
export function updateSummary(editor: YamlEditor, before: Counts, after: Counts): void {
  for (const [key, count] of Object.entries(after)) if (count !== before[key]) setCount(editor, key, count)
}

export function staleCounts(root: YamlNode, counts: Counts): Problem[] {
  return Object.entries(counts).flatMap(([key, count]) => {
    const node = root.get('summary').get(key)
    const right = writtenLike(node, count)
    // A rate may have been rounded either way.
    if (right === null || Math.abs(Number.parseFloat(node.text) - count) < 1) return []
    const editor = new YamlEditor(root)
    setCount(editor, key, count)
    const edits = attempt(root.source.file, () => editor.splices()).value
    const problem = problemAt(node, 'stale-count', 'warning', `${node.path} says ${node.text}, but it is ${right}.`)
    return [{ ...problem, fix: edits && { title: `Set ${key} to ${right}`, edits } }]
  })
}
