import { type Files, findEntry } from '../../files/files'
import type { Feature } from '../../model/feature'
import { canonicalId } from '../../model/ids'
import type { Status, Task } from '../../model/task'
import { baseName, joinPath } from '../../text/paths'
import { filesUnder } from '../markdown/documents'
import { isReadable } from '../markdown/tasks/problems'
import { skippingMarks, statusHolder, statusOfEntry } from '../markdown/tasks/status'
import { openTaskFile } from '../markdown/tasks/task-file'
import type { TaskFile } from '../markdown/tasks/types'
import { PLAIN_DIALECT } from '../markdown/tasks-md'
import { type Manifest, openManifest } from './manifest'

/** The three forms of one list. */
export interface Copies {
  /** The lists that are shown: `implementation.md`, or the phase files where it is missing. */
  shown: TaskFile[]
  /** The phase files, unless they are shown. */
  phaseFiles: TaskFile[]
  manifest: Manifest | null
}

export function openCopies(files: Files, folder: string): Copies {
  const open = (file: string) => openTaskFile(files, file, PLAIN_DIALECT)
  const paths = filesUnder(files, joinPath(folder, 'tasks'), 0)
  const phaseFiles = paths
    .filter((file) => /^phase[_-]\d[\w.]*\.md$/i.test(baseName(file)))
    .sort((a, b) => a.localeCompare(b, 'en', { numeric: true }))
    .map(open)
  const manifestFile = paths.find((file) => baseName(file).toLowerCase() === 'manifest.json')
  const manifest = manifestFile ? openManifest(files, manifestFile) : null
  const main = findEntry(files, joinPath(folder, 'implementation.md'))
  return main ? { shown: [open(main)], phaseFiles, manifest } : { shown: phaseFiles, phaseFiles: [], manifest }
}

/** Items by what pairs them with their copies: the ID and, should it be used again, which use it is. */
export function byIdentity<T extends { id: string }>(items: readonly T[]): Map<string, T> {
  const uses = new Map<string, number>()
  return new Map(
    items.map((item) => {
      const id = canonicalId(item.id)
      uses.set(id, (uses.get(id) ?? 0) + 1)
      return [`${id} ${uses.get(id)}`, item]
    }),
  )
}

export function identityOf({ tasks }: Feature, task: Task): string {
  return [...byIdentity(tasks)].find(([, candidate]) => candidate.key === task.key)?.[0] ?? ''
}

export function rowsOf(lists: readonly TaskFile[]) {
  return byIdentity(
    lists.flatMap((list) => {
      const skipping = skippingMarks(list)
      return list.sections.flatMap((section) =>
        section.entries.map((entry) => ({
          id: entry.id,
          list,
          section,
          entry,
          status: statusOfEntry(statusHolder(entry), skipping),
        })),
      )
    }),
  )
}

/** An agent records progress in whichever copy it works from, so the furthest one counts. */
export function agreedStatuses({ shown, phaseFiles, manifest }: Copies): Map<string, Status> {
  const own = rowsOf(shown)
  const copies = [own, rowsOf(phaseFiles.filter(isReadable)), byIdentity(manifest?.entries ?? [])]
  return new Map(
    [...own.keys()].map((identity) => {
      const said = copies.flatMap((copy) => copy.get(identity)?.status ?? [])
      return [identity, said.includes('done') ? 'done' : (said.find((status) => status !== 'todo') ?? 'todo')]
    }),
  )
}
