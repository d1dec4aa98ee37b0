import type { Splice } from '../../model/edit'
import type { Problem } from '../../model/problem'
import type { Source } from '../../model/source'
import type { Status } from '../../model/task'
import { baseName } from '../../text/paths'
import { StatusWriter } from '../markdown/tasks/edit/set-status'
import { isReadable } from '../markdown/tasks/problems'
import type { TaskFile } from '../markdown/tasks/types'
import { agreedStatuses, byIdentity, type Copies, rowsOf } from './copies'
import type { Manifest } from './manifest'
import { descriptionOf } from './mirror-manifest'
import { setValues, statusNames } from './write-manifest'

/** A task as one copy has it. */
interface Copy extends Source {
  id: string
  status: Status
  description: string
  setStatus(status: Status): Splice[]
}

function inLists(lists: readonly TaskFile[]): Map<string, Copy> {
  const writers = new Map(lists.map((list) => [list, new StatusWriter(list)]))
  return byIdentity(
    [...rowsOf(lists).values()].map(({ id, status, list, entry }) => ({
      id,
      status,
      file: list.file,
      line: entry.line.number,
      description: descriptionOf(entry),
      setStatus: (wanted) => writers.get(list)?.set(entry, wanted) ?? [],
    })),
  )
}

function inManifest(manifest: Manifest): Map<string, Copy> {
  const names = statusNames(manifest)
  return byIdentity(
    manifest.entries.map((entry) => ({
      ...entry,
      file: manifest.file,
      description: String(entry.values.get('description')?.value ?? ''),
      setStatus: (wanted) => setValues(manifest, entry, { status: names[wanted] }),
    })),
  )
}

function stale({ file, line }: Source, message: string, fix?: Problem['fix']): Problem {
  return { rule: 'stale-copy', severity: 'warning', file, line, message, ...(fix && { fix }) }
}

// Writers of manifests drop tags and code marks, which changes no meaning.
const wordsOf = (description: string) => description.replace(/\[P\]|[`\\*]|\s/g, '')

function differences(own: Map<string, Copy>, copy: Map<string, Copy>, name: string): Problem[] {
  const missing = [...own].flatMap(([identity, task]) =>
    copy.has(identity) ? [] : stale(task, `${task.id} is missing from ${name}.`),
  )
  const others = [...copy].flatMap(([identity, task]) => {
    const original = own.get(identity)
    if (!original) return stale(task, `${task.id} is only in this copy, so it is not on the board.`)
    const isAlike = wordsOf(original.description) === wordsOf(task.description)
    return isAlike
      ? []
      : stale(task, `${task.id} is worded differently in ${baseName(original.file)}:${original.line}.`)
  })
  return [...missing, ...others]
}

/** Where the copies disagree. Only a status has a fix, since nothing tells which wording is the newer. */
export function staleCopies(copies: Copies): Problem[] {
  const { shown, phaseFiles, manifest } = copies
  if (!shown.every(isReadable)) return []
  const agreed = agreedStatuses(copies)
  const own = inLists(shown)
  const others = new Map<string, Map<string, Copy>>()
  if (phaseFiles.length > 0 && phaseFiles.every(isReadable)) others.set('the phase files', inLists(phaseFiles))
  if (manifest && isReadable(manifest)) others.set('the manifest', inManifest(manifest))
  const behind = [own, ...others.values()].flatMap((copy) =>
    [...copy].flatMap(([identity, task]) => {
      const status = agreed.get(identity) ?? task.status
      if (status === task.status) return []
      const fix = { title: `Mark ${task.id} ${status}`, edits: task.setStatus(status) }
      return stale(task, `${task.id} is ${task.status} here, but ${status} in another copy.`, fix)
    }),
  )
  return [...behind, ...[...others].flatMap(([name, copy]) => differences(own, copy, name))]
}
