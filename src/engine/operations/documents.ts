import * as z from 'zod'
import { UserError } from '../../core/model/errors'
import { restoreLineEnds, withLineFeeds } from '../../core/text/line-ends'
import { mergeTexts } from '../../core/text/merge'
import { baseName } from '../../core/text/paths'
import { awaitSaves } from '../files/mid-save'
import { forgetUnsaved, hasUnsaved, readUnsaved, unsavedSchema, writeUnsaved } from '../unsaved'
import { dryRun, featureInput, operation } from './define'

// Texts here have LF alone. Saving gives each line its own line end back.

const fileInput = z.object({ file: z.string().min(1) })

export const read = operation({
  summary: "A document's text, or null where there is none, and what was typed into it and not saved.",
  input: fileInput,
  async run({ workspace: { root, files } }, { file }) {
    await awaitSaves(root, [file])
    const text = files.read(file)
    return { text: text === null ? null : withLineFeeds(text), unsaved: readUnsaved(root, file) }
  },
})

export const save = operation({
  summary: 'Save edited text, merged with what has changed in the file since `base` was read.',
  input: fileInput.extend({ ...unsavedSchema.shape, dryRun }),
  run: ({ workspace }, { file, base, text, dryRun }) =>
    workspace.change({ label: `Save ${baseName(file)}`, dryRun }, (draft) => {
      const onDisk = draft.read(file)
      const merged = mergeTexts(base, withLineFeeds(text), onDisk === null ? base : withLineFeeds(onDisk))
      if (merged === null) {
        throw new UserError('stale', 'The same lines were changed elsewhere. Your text is kept, unsaved.', { file })
      }
      draft.write(file, restoreLineEnds(onDisk ?? '', merged))
      return { text: merged }
    }),
})

export const keepUnsaved = operation({
  summary: 'Keep unsaved text outside the opened folder, or with null forget it.',
  input: fileInput.extend({ root: z.string(), unsaved: unsavedSchema.nullable() }),
  run(_session, { root, file, unsaved }) {
    if (unsaved) writeUnsaved(root, file, unsaved)
    else forgetUnsaved(root, file)
    return {}
  },
})

export const listUnsaved = operation({
  summary: "The feature's documents that have unsaved text.",
  input: featureInput,
  run: ({ workspace }, { feature }) => ({
    files: workspace
      .feature(feature)
      .documents.map(({ file }) => file)
      .filter((file) => hasUnsaved(workspace.root, file)),
  }),
})
