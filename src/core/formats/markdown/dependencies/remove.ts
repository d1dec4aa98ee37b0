import { runsOf } from '../../../graph/collect'
import type { DependencyEnd } from '../../../model/dependency'
import type { Splice } from '../../../model/edit'
import type { Task } from '../../../model/task'
import { lineEndAt } from '../../../text/lines'
import { applySplices } from '../../../text/splice'
import type { MarkdownLine } from '../scan'
import type { Span } from '../tasks/types'
import { type Entry, type Mention, mentionOf } from './phrases'
import type { Finding } from './read'
import type { Side } from './statement'
import { TaskIds } from './task-ids'
import { extentOf, type WrittenFile } from './written'

type Change = Omit<Splice, 'file'>

const cut = (start: number, end: number, text = ''): Change => ({ start, end, text })

/** Takes the line end before it, so that a file with no final line end stays so. */
function lineCut({ lines }: WrittenFile, line: MarkdownLine): Change {
  const above = lines[line.number - 2]
  return above ? cut(above.start + above.text.length, line.start + line.text.length) : cut(0, line.next)
}

/** The changes that take IDs out of a list; none where the list cannot say the rest. Something must remain of it. */
function shortened(file: WrittenFile, side: Side | null, unwanted: ReadonlySet<string>): Change[] | undefined {
  if (side?.kind !== 'mention' || file.isShared(side)) return undefined
  const ids = new TaskIds(file.plan.tasks.map(({ id }) => id))
  // A range of groups, or the group that holds the task, has no way to leave that task out.
  const isOverUnwanted = (name: string, last?: string) =>
    last ? file.groups.has(name) || file.groups.has(last) : file.groups.get(name)?.some(({ id }) => unwanted.has(id))
  const changes: Change[] = []
  let kept: Entry | undefined
  for (const [index, entry] of side.entries.entries()) {
    const { kind, name, last, start, end } = entry.reference
    if (kind === 'previous' || (kind === 'task' && isOverUnwanted(name, last))) return undefined
    const members = kind === 'task' && last ? ids.between(name, last) : [name]
    const runs = runsOf(members, (a, b) => !unwanted.has(a) && !unwanted.has(b)).filter(
      ([id = '']) => !unwanted.has(id),
    )
    if (runs.length > 0) {
      const text = runs.map((run) => (run.length > 2 ? `${run[0]}-${run.at(-1)}` : run.join(', '))).join(', ')
      if (members.some((id) => unwanted.has(id))) changes.push(cut(start, end, text))
      kept = entry
      continue
    }
    const neighbour = side.entries[kept ? index - 1 : index + 1]
    if (!neighbour) return undefined
    const change = kept ? cut(neighbour.end, entry.end) : cut(entry.start, neighbour.start)
    const gap = kept ? file.text.slice(neighbour.end, entry.start) : file.text.slice(entry.end, neighbour.start)
    // "Tasks 3, 4" would lose its word, and "T1 for models, T2 for routes" its sense.
    if (!kept && /^\d/.test(file.slice(neighbour))) change.start += file.slice(entry).search(/\d/)
    if (/\p{L}{4}/u.test(gap)) return undefined
    changes.push(change)
  }
  return changes
}

/** Removes words from a sentence along with the brackets, or the one separator, that they leave idle. */
function phraseCut(file: WrittenFile, line: MarkdownLine, { start, end }: Span): Change {
  const before = file.text.slice(Math.max(line.contentStart, start - 6), start)
  const after = file.text.slice(end, end + 6)
  const opener = / ?[(（[]$/.exec(before)?.[0]
  const closer = /^[)）\]]/.exec(after)?.[0]
  const trailing = /^(?:[.,;，；。]| and\b) ?/.exec(after)?.[0]
  const leading = /(?:[,;，；]| [-–—]| and) ?$/.exec(before)?.[0]
  if (start === line.contentStart && /^\W*$/.test(file.text.slice(end, line.next)) && end <= line.next)
    return lineCut(file, line)
  if (opener && closer) return cut(start - opener.length, end + closer.length)
  if (leading) return cut(start - leading.length, end)
  if (trailing?.endsWith(' ')) return cut(start, end + trailing.length)
  return cut(start - (before.endsWith(' ') ? 1 : 0), end + (trailing?.length ?? 0))
}

function emptiedField(file: WrittenFile, finding: Finding): Change {
  const { joint, on } = finding.statement
  const line = file.lineOf(finding)
  const fields = file.findings.filter(
    ({ statement }) => statement.form === 'field' && statement.waiting.kind === 'task',
  )
  const none = fields.find(({ statement }) => !statement.on)
  const word = none && /^[^\s(（]+/.exec(file.slice(none.statement.joint))?.[0]
  const saysMore = on?.kind === 'mention' && /[.。;|·].*\p{L}/su.test(file.text.slice(on.end, joint.end))
  if (saysMore) return cut(joint.start, on.end, word || 'None')
  const isOnEveryTask = fields.length > 1 && fields.length >= file.plan.tasks.length
  const keepsLabel = joint.start > line.contentStart && (word || isOnEveryTask || joint.end > line.next)
  return keepsLabel ? cut(joint.start, joint.end, word || 'None') : lineCut(file, line)
}

function unlinked(file: WrittenFile, finding: Finding, [left, right]: [Mention, Mention]): Change {
  const { form, joint } = finding.statement
  const isLabelled = form === 'mermaid' && /[[({]/.test(file.slice(extentOf(finding.statement)))
  if (!isLabelled && file.fillsLine(finding)) return lineCut(file, file.lineOf(finding))
  if (!isLabelled && !file.isShared(right)) return cut(left.end, right.end)
  if (!isLabelled && !file.isShared(left)) return cut(left.start, right.start)
  return cut(joint.start - (file.text[joint.start - 1] === ' ' ? 1 : 0), joint.end, ';')
}

function dropped(file: WrittenFile, finding: Finding): Change {
  const { waiting, on, form, joint } = finding.statement
  const line = file.lineOf(finding)
  if (form === 'cell') return cut(joint.start, joint.end, '-')
  if (form === 'field') return emptiedField(file, finding)
  const mentions = [waiting, on]
    .flatMap((side) => (side?.kind === 'mention' ? side : []))
    .sort((a, b) => a.start - b.start)
  const [left, right] = mentions
  if (form !== 'sentence' && left && right) return unlinked(file, finding, [left, right])
  if (file.fillsLine(finding)) return lineCut(file, line)
  const whole = extentOf(finding.statement)
  const keepsSubject = left && right && (file.isShared(left) || /[:：.;]/.test(file.text.slice(left.end, joint.start)))
  return phraseCut(file, line, keepsSubject ? { start: joint.start, end: whole.end } : whole)
}

/** "A, B depend on C, D" less one pair takes two lines: one for the others, and one for the task. */
function split(file: WrittenFile, finding: Finding, task: Task, ids: ReadonlySet<string>): Change[] | undefined {
  const { waiting, on } = finding.statement
  const [others, rest] = [shortened(file, waiting, new Set([task.id])), shortened(file, on, ids)]
  if (!others || !rest || waiting.kind !== 'mention' || !file.isAloneOnLine(finding)) return undefined
  const line = file.lineOf(finding)
  const names = mentionOf(waiting.entries)
  const own = [...rest, cut(names.start, names.end, task.id)]
  const copy = applySplices(
    line.text,
    own.map(({ start, end, text }) => cut(start - line.start, end - line.start, text)),
  )
  const end = line.start + line.text.length
  return [...others, cut(end, end, lineEndAt(file.text, line.start) + copy)]
}

export const namesAny = (ends: readonly DependencyEnd[], ids: ReadonlySet<string>) =>
  ends.some((end) => end.kind === 'task' && ids.has(end.id))

export const namesOnly = (ends: readonly DependencyEnd[], ids: ReadonlySet<string>) =>
  ends.every((end) => end.kind === 'task' && ids.has(end.id))

/** A drawing, "all previous tasks" and the lines under "After T004:" have no one place that names the pair. */
function isEditable(file: WrittenFile, finding: Finding): boolean {
  const { waiting, on, form, joint } = finding.statement
  const isVague = on?.kind === 'mention' && on.entries.some(({ reference }) => reference.kind === 'previous')
  const isListedBelow =
    waiting.kind === 'mention' &&
    waiting.start >= file.lineOf(finding).next &&
    on?.kind === 'mention' &&
    on.start > joint.start
  return form !== 'drawing' && !isVague && !isListedBelow
}

/**
 * Makes one statement no longer say that the task waits for these IDs, and leaves all else that it says. Gives no
 * change where the statement cannot say the rest.
 */
export function removal(file: WrittenFile, finding: Finding, task: Task, ids: ReadonlySet<string>): Change[] {
  if (!isEditable(file, finding)) return []
  const { statement, dependency } = finding
  const own = new Set([task.id])
  const losesAll = namesOnly(dependency.on, ids)
  if (namesOnly(dependency.waiting, own))
    return losesAll ? [dropped(file, finding)] : (shortened(file, statement.on, ids) ?? [])
  return (losesAll ? shortened(file, statement.waiting, own) : split(file, finding, task, ids)) ?? []
}
