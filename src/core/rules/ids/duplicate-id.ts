import { readDocuments } from '../../formats/design'
import { groupBy } from '../../graph/collect'
import { canonicalId, nextId } from '../../model/ids'
import { referencesIn } from '../../model/references'
import type { Task } from '../../model/task'
import { splitLines } from '../../text/lines'
import { atTask } from '../findings'
import type { Fix, Rule, RuleContext } from '../rule'

/** Gives fixes that rename a task, but only where nothing refers to its ID: which of the twins is meant is unknown. */
function renamer({ files, feature }: RuleContext): (task: Task, twins: number) => Fix | undefined {
  const documents = readDocuments(files, feature, 'tasks', 'derived')
  const mentions = groupBy(
    documents.flatMap(({ text }) => referencesIn(text)),
    canonicalId,
  )
  const lines = new Map(documents.map(({ file, text }) => [file, splitLines(text)]))
  let highest = feature.tasks.map((task) => task.id)
  return ({ id, file, line }, twins) => {
    const row = lines.get(file)?.[line - 1]
    if (!row?.text.includes(id) || mentions.get(canonicalId(id))?.length !== twins) return undefined
    const text = nextId(highest, id)
    highest = [text]
    if (mentions.has(canonicalId(text))) return undefined
    const start = row.start + row.text.indexOf(id)
    return { title: `Rename it to ${text}`, edits: [{ file, start, end: start + id.length, text }] }
  }
}

export const duplicateId: Rule = {
  id: 'duplicate-id',
  severity: 'error',
  summary: 'Two tasks share an ID',
  *check(context) {
    // A further list in the folder often starts its numbering anew.
    const named = context.feature.tasks.filter((task) => task.id)
    const shared = [...groupBy(named, (task) => `${task.file}\n${canonicalId(task.id)}`).values()].filter(
      (twins) => twins.length > 1,
    )
    if (shared.length === 0) return
    const rename = renamer(context)
    for (const [first, ...others] of shared) {
      for (const task of others) {
        const message = `${task.id} is already the ID of the task on line ${first?.line}; expected a unique ID.`
        yield atTask(task, message, rename(task, others.length + 1))
      }
    }
  },
}
