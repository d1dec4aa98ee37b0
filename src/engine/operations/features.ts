import * as z from 'zod'
import { formatOf } from '../../core/formats'
import { formsInUse } from '../../core/formats/forms'
import { outsideOf } from '../../core/graph/outside'
import { documentsOf, UNREADABLE_FILE } from '../../core/model/feature'
import { progressOf } from '../../core/model/progress'
import { awaitSaves } from '../files/mid-save'
import { featureInput, operation } from './define'

export const list = operation({
  summary: 'List the features in the folder, with format and progress.',
  input: z.object({ rescan: z.boolean().optional().describe('Walk the folder again first') }),
  run({ workspace }, { rescan }) {
    if (rescan) workspace.rescan()
    return {
      features: workspace.features().map((feature) => ({
        path: feature.path,
        name: feature.name,
        format: feature.format,
        tasks: progressOf(feature.tasks),
        title: feature.title,
        project: feature.project,
        formatLabel: formatOf(feature).traits.label,
        forms: formsInUse(feature),
        unreadable: feature.problems.filter((problem) => problem.rule === UNREADABLE_FILE),
      })),
    }
  },
})

export const read = operation({
  summary: 'Everything that is known of one feature, and what its format can do.',
  input: featureInput,
  async run({ workspace }, input) {
    await awaitSaves(workspace.root, documentsOf(workspace.feature(input.feature), 'tasks'))
    const feature = workspace.feature(input.feature)
    return { feature, traits: formatOf(feature).traits, outside: outsideOf(feature, () => workspace.features()) }
  },
})
