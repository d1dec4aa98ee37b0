import type { Draft } from '../files/draft'
import { changeTasks, readFeature } from '../formats/change-tasks'
import { UserError } from '../model/errors'
import type { Feature } from '../model/feature'
import type { Status, Task } from '../model/task'
import { lineEndAt, splitLines } from '../text/lines'

// A task's status is committed by making the same edit in the committed text, so other uncommitted edits stay out.

/** Each tick that is taken back reads the whole list once more. This bounds ticks times tasks. */
const MAX_REREAD_TASKS = 150_000

/** Finds tasks in another version of their feature, also after rewording or renumbering. */
function counterpartsIn({ tasks }: Feature): (task: Task) => Task | undefined {
  const names = (task: Task) => [
    `${task.key}\n${task.title}`,
    `${task.id}\n${task.title}`,
    `\n\n${task.title}`,
    task.key,
  ]
  const byName = new Map<string, Task | null>()
  for (const task of tasks) {
    for (const name of new Set(names(task))) byName.set(name, byName.has(name) ? null : task)
  }
  return (task) =>
    names(task)
      .map((name) => byName.get(name))
      .find((found) => found?.file === task.file) ?? undefined
}

function replaceLines(draft: Draft, file: string, first: number, last: number, block: string): void {
  const text = draft.read(file) ?? ''
  const lines = splitLines(text)
  const start = lines[first - 1]?.start ?? text.length
  const end = last < first ? start : (lines[last - 1]?.next ?? text.length)
  const lineEnd = lineEndAt(text, start)
  const body = splitLines(block)
    .map((line) => line.text)
    .join(lineEnd)
  const isAtOpenEnd = end === text.length && !/[\r\n]$/.test(text)
  const inserted = isAtOpenEnd ? (start === end ? lineEnd : '') + body : body + lineEnd
  draft.apply([{ file, start, end, text: inserted }])
}

/** Copies a task that is not yet committed beside its nearest committed neighbour. */
function insertTask(draft: Draft, committed: Feature, working: Feature, task: Task): boolean {
  const counterpart = counterpartsIn(committed)
  const siblings = working.tasks.filter((other) => other.phaseKey === task.phaseKey && other.file === task.file)
  const earlier = siblings
    .filter((other) => other.line < task.line)
    .map(counterpart)
    .findLast(Boolean)
  const later = siblings
    .filter((other) => other.line > task.line)
    .map(counterpart)
    .find(Boolean)
  const line = earlier ? earlier.endLine + 1 : later?.line
  if (line === undefined) return false
  replaceLines(draft, task.file, line, line - 1, task.text)
  return true
}

/** Sets a task's status in a draft of the committed files. False where they do not have the task. */
export function setCommittedStatus(draft: Draft, working: Feature, task: Task, status: Status, now: Date): boolean {
  const committed = readFeature(draft, working)
  const there = counterpartsIn(committed)(task)
  if (!there) return false
  if (there.status === status) return true
  const changed = changeTasks(draft, committed, { kind: 'set-status', task: there, status }, now)
  const written = counterpartsIn(changed)(there)
  // The working file may spell the mark `[X]` where this edit wrote `[x]`, which would linger as a change.
  if (written && written.text !== task.text && written.text.replace('[x]', '[X]') === task.text.replace('[x]', '[X]')) {
    replaceLines(draft, written.file, written.line, written.endLine, task.text)
  }
  return true
}

/** Ticks a task in a draft of the committed files, adding it where it is new. False where it has no place there. */
export function tickCommitted(draft: Draft, working: Feature, task: Task, now: Date): boolean {
  const committed = readFeature(draft, working)
  // A new task may be worded like a committed one, which is then still in the working list under its own key.
  const there = counterpartsIn(committed)(task)
  const isNew = !there || (there.key !== task.key && counterpartsIn(working)(there)?.key !== task.key)
  if (isNew && !insertTask(draft, committed, working, task)) return false
  try {
    const isIntact = !isNew || readFeature(draft, working).tasks.length === committed.tasks.length + 1
    return isIntact && setCommittedStatus(draft, working, task, 'done', now)
  } catch (error) {
    if (error instanceof UserError) return false
    throw error
  }
}

/**
 * For a list that has to be committed from the working text: takes back the other ticks that are not committed.
 * False, with the ticks left in, where there are too many.
 */
export function untickOthers(
  draft: Draft,
  committed: Feature | null,
  working: Feature,
  task: Task,
  now: Date,
): boolean {
  const before = committed ? counterpartsIn(committed) : () => undefined
  const isOtherTick = (other: Task) => other.key !== task.key && other.file === task.file && other.status === 'done'
  const others = working.tasks.filter((other) => isOtherTick(other) && before(other)?.status !== 'done')
  if (others.length * working.tasks.length > MAX_REREAD_TASKS) return false
  let feature = working
  for (const other of others) {
    const current = feature.tasks[working.tasks.indexOf(other)]
    const status = before(other)?.status ?? 'todo'
    if (current) feature = changeTasks(draft, feature, { kind: 'set-status', task: current, status }, now)
  }
  return true
}
