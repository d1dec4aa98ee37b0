import { gateRowOf } from '../../../core/checklists/gate'
import { gateOf, readChecklists } from '../../../core/formats/checklists'
import type { Checklist, ChecklistItem } from '../../../core/model/checklist'
import { featureInput, operation } from '../define'

/** An item as scripts and agents see it. */
export function itemRow(item: ChecklistItem, { categories }: Pick<Checklist, 'categories'>) {
  const { id, question, state, note, dimension, refs, markers, file, line } = item
  const category = categories.find(({ key }) => key === item.categoryKey)?.title ?? ''
  return { id, text: question, status: state, note, category, dimension, refs, markers, file, line }
}

export const read = operation({
  summary: "Read a feature's checklists whole, with the keys that edits take.",
  input: featureInput,
  run: ({ workspace }, { feature }) => ({ checklists: readChecklists(workspace.files, workspace.feature(feature)) }),
})

export const list = operation({
  summary: "List a feature's checklists with their counts and items.",
  input: featureInput,
  run: ({ workspace }, { feature }) => ({
    checklists: readChecklists(workspace.files, workspace.feature(feature)).map((checklist) => ({
      ...gateRowOf(checklist),
      title: checklist.title,
      items: checklist.items.map((item) => itemRow(item, checklist)),
    })),
  }),
})

export const gate = operation({
  summary: "Tell whether every item of a feature's checklists has passed.",
  input: featureInput,
  run: ({ workspace }, { feature }) => gateOf(readChecklists(workspace.files, workspace.feature(feature))),
})
