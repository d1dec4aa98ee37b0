import { canonicalId } from '../../../model/ids'
import { applySplices } from '../../../text/splice'
import { renumberText } from '../../markdown/dependencies'
import type { YamlEditor } from '../../yaml/editor'
import type { YamlNode } from '../../yaml/node'
import { phaseNodes, taskNodes } from './read'
import { idsIn } from './values'

/** Takes a deleted task out of the lists that name it, since a dependency on nothing makes the file invalid. */
export function forgetTask(editor: YamlEditor, deleted: YamlNode): void {
  const id = canonicalId(deleted.get('id').wording)
  const groups = editor.root.get('parallel_execution').items.flatMap((entry) => entry.get('parallel_groups').items)
  const tasks = phaseNodes(editor.root).flatMap(taskNodes)
  const lists = [
    ...tasks
      .filter((task) => task !== deleted)
      .map((task) => ({ map: task, list: task.first('dependencies', 'depends_on') })),
    ...groups.map((group) => ({ map: group, list: group.get('tasks') })),
  ]
  for (const { map, list } of lists) {
    const ids = idsIn(list)
    const others = ids.filter((other) => canonicalId(other) !== id)
    if (others.length < ids.length) editor.setTexts(map, String(list.key), others)
  }
}

const SEPARATOR = '\n\0\n'
const PATH_KEYS = /^(file_path|additional_files|_meta|branch|original_id|\w+_path)$/

/** Rewrites IDs wherever a value names them, in prose too. Paths are left alone. */
export function renumber(editor: YamlEditor, ids: ReadonlyMap<string, string>): void {
  const prose: YamlNode[] = []
  const visit = (node: YamlNode, inIds: boolean): void => {
    if (node.isAlias || PATH_KEYS.test(String(node.key))) return
    const isId = inIds || /^(id|dependencies|depends_on)$/.test(String(node.key))
    const id = typeof node.value === 'string' || isId ? ids.get(node.text) : undefined
    if (id === undefined && typeof node.value === 'string') prose.push(node)
    else if (id !== undefined && id !== node.text) editor.replace(node, id)
    for (const child of node.children) visit(child, isId && node.kind === 'list')
  }
  visit(editor.root, false)
  // One pass over all of it, since each pass indexes the IDs anew.
  const joined = prose.map(({ text }) => text).join(SEPARATOR)
  const texts = applySplices(joined, renumberText('', joined, ids)).split(SEPARATOR)
  for (const [index, node] of prose.entries()) {
    if (texts.length === prose.length && texts[index] !== node.text) editor.replace(node, texts[index] ?? node.text)
  }
}
