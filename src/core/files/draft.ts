import type { Edit, FileChange, Splice } from '../model/edit'
import { UserError } from '../model/errors'
import { isWithin, joinPath } from '../text/paths'
import { applySplices } from '../text/splice'
import { type Files, type FolderEntry, NO_FILES } from './files'

/** Files with edits laid over them, so that a change of many steps can be read back before anything is written. */
export class Draft implements Files {
  readonly #texts = new Map<string, string>()

  constructor(private readonly base: Files) {}

  read(path: string): string | null {
    return this.#texts.get(path) ?? this.base.read(path)
  }

  list(folder: string): readonly FolderEntry[] {
    const entries = this.base.list(folder)
    const added = new Map<string, FolderEntry>()
    for (const path of this.#texts.keys()) {
      if (path === folder || !isWithin(folder, path)) continue
      const [name = '', ...below] = (folder === '.' ? path : path.slice(folder.length + 1)).split('/')
      if (!entries.some((entry) => entry.name === name)) added.set(name, { name, isFolder: below.length > 0 })
    }
    return added.size ? [...entries, ...added.values()].sort((a, b) => (a.name < b.name ? -1 : 1)) : entries
  }

  /** Sets a file's whole text, whether or not it exists. */
  write(path: string, text: string): void {
    this.#texts.set(joinPath(path), text)
  }

  /** All splices of one call refer to the text as it was before the call. */
  apply(edits: readonly Edit[]): void {
    const splices = new Map<string, Splice[]>()
    for (const edit of edits) {
      if ('create' in edit) this.#create(edit.file, edit.create)
      else if (!splices.get(edit.file)?.push(edit)) splices.set(edit.file, [edit])
    }
    for (const [file, inFile] of splices) {
      const text = this.read(file)
      if (text === null) throw new UserError('stale', 'The file no longer exists. Nothing was changed.', { file })
      this.write(file, applySplices(text, inFile))
    }
  }

  changes(): FileChange[] {
    return [...this.#texts]
      .map(([file, after]) => ({ file, before: this.base.read(file), after }))
      .filter(({ before, after }) => before !== after)
  }

  #create(file: string, text: string): void {
    if (this.read(file) !== null) throw new UserError('refused', 'The file exists and was left as it is.', { file })
    this.write(file, text)
  }
}

/** Files held in memory, from paths to their texts. */
export function filesOf(texts: Record<string, string>): Draft {
  const draft = new Draft(NO_FILES)
  for (const [path, text] of Object.entries(texts)) draft.write(path, text)
  return draft
}
