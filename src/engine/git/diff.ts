import { structuredPatch } from 'diff'
import { type ChangedFile, type FileDiff, kindOf } from '../../core/commits/model'
import { UserError } from '../../core/model/errors'
import { decode } from '../files/encoding'
import { type Backend, type Entry, MODES } from './backend'
import type { Content } from './commit'
import { isOn } from './config'
import type { Git } from './open'
import { modeOf, readWorking, statWorking } from './working-file'

const MAX_BYTES = 2 * 1024 * 1024
/** Past this many changed lines a diff takes too long, and the file is shown as replaced. */
const MAX_EDIT_LENGTH = 1500

/** One side of a diff. `bytes` is null where they are too many to show. */
export interface Side {
  mode: string
  bytes: Buffer | null
}

export async function sideOf(backend: Backend, file: Entry | Content | null | undefined): Promise<Side | null> {
  if (!file) return null
  if (!('oid' in file)) return { mode: file.mode, bytes: file.bytes.length > MAX_BYTES ? null : file.bytes }
  const isSubmodule = file.mode === MODES.submodule
  return {
    mode: file.mode,
    bytes: isSubmodule ? Buffer.from(`Submodule at ${file.oid}\n`) : await backend.blob(file.oid, MAX_BYTES),
  }
}

/** Null for a binary file. */
function textOf(file: string, bytes: Buffer = Buffer.alloc(0)): string | null {
  try {
    return decode(file, bytes).text
  } catch (error) {
    if (!(error instanceof UserError)) throw error
    return bytes.includes(0) ? null : bytes.toString()
  }
}

function hunksBetween(before: string, after: string): string {
  const marked = (sign: string, text: string) =>
    (text.match(/[^\n]*\n|[^\n]+/g) ?? []).map((line) => sign + line.replace(/\n$/, ''))
  const replacement = () => {
    const [removed, added] = [marked('-', before), marked('+', after)]
    return [
      { oldStart: 1, oldLines: removed.length, newStart: 1, newLines: added.length, lines: removed.concat(added) },
    ]
  }
  const options = { context: 3, maxEditLength: MAX_EDIT_LENGTH }
  const found = before && after ? structuredPatch('', '', before, after, '', '', options) : undefined
  const range = (start: number, count: number) => `${count ? start : start - 1},${count}`
  return (found?.hunks ?? replacement())
    .map(
      (hunk) =>
        `@@ -${range(hunk.oldStart, hunk.oldLines)} +${range(hunk.newStart, hunk.newLines)} @@\n${hunk.lines.join('\n')}\n`,
    )
    .join('')
}

function modeNote(before: Side | null, after: Side | null): string | null {
  if (!after || after.mode === (before?.mode ?? MODES.file)) return null
  if (after.mode === MODES.link) return 'A symbolic link.'
  if (after.mode === MODES.executable) return 'Made executable.'
  return before?.mode === MODES.executable ? 'No longer executable.' : null
}

export function diffSides(file: string, before: Side | null, after: Side | null): FileDiff {
  const diff = { file, kind: kindOf(before, after), patch: '', note: modeNote(before, after) }
  if (before?.bytes === null || after?.bytes === null) return { ...diff, note: 'The file is too large to show.' }
  const [oldText, newText] = [textOf(file, before?.bytes), textOf(file, after?.bytes)]
  if (oldText === null || newText === null) return { ...diff, note: 'A binary file.' }
  // Git may convert line ends on the way in, and a diff of every line would hide the real change.
  const isConverted = oldText.includes('\r\n') !== newText.includes('\r\n')
  const [from = '', to = ''] = [oldText, newText].map((text) => (isConverted ? text.replaceAll('\r\n', '\n') : text))
  if (from !== to) return { ...diff, patch: hunksBetween(from, to) }
  return { ...diff, note: diff.note ?? (isConverted ? 'Only the line ends differ.' : 'No lines differ.') }
}

/** A file on disk against HEAD. No filter runs, and a link is shown as its target's name. */
export async function workingDiff(git: Git, file: string): Promise<FileDiff> {
  const { reader, repository, config } = git
  const path = git.toRepository(file)
  const stats = statWorking(repository.workTree, path)
  const head = await reader.head()
  const before = await sideOf(reader, head ? (await reader.entries(head, [path])).get(path) : null)
  if (before?.mode === MODES.submodule) return { file, kind: 'modified', patch: '', note: 'A submodule.' }
  if (!stats) return diffSides(file, before, null)
  const mode = isOn(config.get('core.filemode'), true) ? modeOf(stats) : (before?.mode ?? MODES.file)
  const bytes = stats.size > MAX_BYTES ? null : ((await readWorking(repository.workTree, path))?.bytes ?? null)
  return diffSides(file, before, { mode, bytes })
}

export async function committedFiles(git: Git, commit: string): Promise<ChangedFile[]> {
  const changes = await git.reader.changes(commit)
  return changes.map(({ path, before, after }) => ({ file: git.toFolder(path), kind: kindOf(before, after) }))
}

/** Of one file, or of all that the commit changed. */
export async function commitDiffs(git: Git, commit: string, only?: string): Promise<FileDiff[]> {
  const diffs: FileDiff[] = []
  for (const { path, before, after } of await git.reader.changes(commit)) {
    const file = git.toFolder(path)
    if (only !== undefined && file !== only) continue
    diffs.push(diffSides(file, await sideOf(git.reader, before), await sideOf(git.reader, after)))
  }
  return diffs
}
