import { Draft } from '../../../core/files/draft'
import { UserError } from '../../../core/model/errors'
import type { DocumentRole, Feature } from '../../../core/model/feature'
import { LIMITS } from '../../../core/model/limits'
import { confine, relativeTo } from '../../files/confine'
import { type DecodedText, decode, encode } from '../../files/encoding'
import type { Workspace } from '../../workspace'
import { type Backend, type Entry, sameEntry } from '../backend'
import type { Basis, CommitContents, Content } from '../commit'
import type { Git } from '../open'

/** One feature in its repository. */
export interface FeatureInGit {
  workspace: Workspace
  git: Git
  feature: Feature
}

export function filesWithRoles({ documents }: Feature, ...roles: DocumentRole[]): string[] {
  return documents.filter(({ role }) => roles.includes(role)).map(({ file }) => file)
}

/** The task lists and their copies. Their changes are edits of status, never merged or committed as code. */
export function listFiles(feature: Feature): string[] {
  return [...new Set([...feature.tasks.map((task) => task.file), ...filesWithRoles(feature, 'tasks', 'derived')])]
}

/** Where git has a planning file, which may be reached through a link. */
export function trackedPath({ workspace, git }: FeatureInGit, file: string): string {
  try {
    return git.toRepository(relativeTo(workspace.root, confine(workspace.root, file)) ?? file)
  } catch (error) {
    if (error instanceof UserError) return git.toRepository(file)
    throw error
  }
}

/** Every file that a change of status may edit, with its path in the repository. A spec may record completion. */
export function statusPaths(at: FeatureInGit): Map<string, string> {
  const files = [...listFiles(at.feature), ...filesWithRoles(at.feature, 'spec')]
  return new Map(files.map((file) => [file, trackedPath(at, file)]))
}

/** A feature's files as a commit or the index has them. */
export interface Version {
  /** The opened folder with those texts laid over it. */
  files: Draft
  has(file: string): boolean
  /** What the draft changed in this version, by path in the repository, each in its own encoding. */
  contentsOf(draft: Draft): Map<string, Content>
}

export async function readVersion(
  at: FeatureInGit,
  backend: Backend,
  entries: ReadonlyMap<string, Entry>,
): Promise<Version> {
  const files = new Draft(at.workspace.files)
  const found = new Map<string, { path: string; old: DecodedText } & Omit<Content, 'bytes'>>()
  for (const [file, path] of statusPaths(at)) {
    const entry = entries.get(path)
    if (!entry?.mode.startsWith('100')) continue
    // Line ends need no converting: the edit follows those of the text that it is made in.
    const isWorkingForm = await backend.isFiltered(path)
    const bytes = await (isWorkingForm
      ? backend.workingForm(path, entry.oid)
      : backend.blob(entry.oid, LIMITS.fileBytes))
    const old = bytes && tryDecode(file, bytes)
    if (!old) continue
    files.write(file, old.text)
    found.set(file, { path, old, mode: entry.mode, isWorkingForm })
  }
  return {
    files,
    has: (file) => found.has(file),
    contentsOf(draft) {
      const contents = new Map<string, Content>()
      for (const { file, after } of draft.changes()) {
        const was = found.get(file)
        if (!was || after === null) continue
        contents.set(was.path, {
          mode: was.mode,
          isWorkingForm: was.isWorkingForm,
          bytes: encode(file, after, was.old),
        })
      }
      return contents
    },
  }
}

function tryDecode(file: string, bytes: Buffer): DecodedText | null {
  try {
    return decode(file, bytes)
  } catch (error) {
    if (error instanceof UserError) return null
    throw error
  }
}

export async function entriesAt(
  at: FeatureInGit,
  backend: Backend,
  commit: string | null,
): Promise<Map<string, Entry>> {
  return commit ? backend.entries(commit, [...statusPaths(at).values()]) : new Map()
}

/** Makes one edit in HEAD's files, for the commit, and again in the staged ones, so that those stay staged. */
export async function editVersions(
  at: FeatureInGit,
  { backend, parent, staged }: Basis,
  edit: (version: Version) => Map<string, Content>,
): Promise<Required<Omit<CommitContents, 'working'>>> {
  const committed = await entriesAt(at, backend, parent)
  const files = edit(await readVersion(at, backend, committed))
  const restaged = new Map<string, Content | Entry>()
  for (const path of files.keys()) {
    const entry = staged.get(path)
    if (entry && !sameEntry(entry, committed.get(path))) restaged.set(path, entry)
  }
  if (restaged.size > 0) {
    const edited = edit(await readVersion(at, backend, staged))
    for (const [path, content] of edited) if (restaged.has(path)) restaged.set(path, content)
  }
  return { files, restaged }
}
