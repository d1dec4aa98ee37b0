import { canonicalId } from '../../../model/ids'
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

const PATH_KEYS = /^(file_path|additional_files|_meta|branch|\w+_path)$/

/** Rewrites IDs wherever a value names them, in prose too. Paths are left alone. */
export function renumber(editor: YamlEditor, ids: ReadonlyMap<string, string>): void {
  const renamed = (text: string) =>
    ids.get(text) ?? text.replace(/(?<![\w/.:])[A-Za-z]+-?\d+(?:\.\d+)*[a-z]?(?!\w)/g, (id) => ids.get(id) ?? id)
  const visit = (node: YamlNode, holdsIds: boolean): void => {
    if (node.isAlias || PATH_KEYS.test(String(node.key))) return
    const isId = holdsIds || /^(id|dependencies|depends_on)$/.test(String(node.key))
    const text = typeof node.value === 'string' || isId ? renamed(node.text) : node.text
    if (text !== node.text) editor.replace(node, text)
    for (const child of node.children) visit(child, isId && node.kind === 'list')
  }
  visit(editor.root, false)
}
