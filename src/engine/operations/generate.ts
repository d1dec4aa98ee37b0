import * as z from 'zod'
import type { Draft } from '../../core/files/draft'
import { formatOf } from '../../core/formats'
import { type Generated, generateTasks, writeIndexes } from '../../core/generate/tasks/generate'
import { reportOn } from '../../core/generate/tasks/report'
import { reportOf, UserError } from '../../core/model/errors'
import { FORMAT_IDS } from '../../core/model/feature'
import { dryRun, featureInput, operation, singleLine } from './define'

const write = z.boolean().optional().describe('Write the files. Without it, nothing is written')

function filesOf(draft: Draft) {
  return draft.changes().map(({ file, after }) => ({ path: file, content: after ?? '' }))
}

/** These fields are a published interface: add to them, never rename. */
function rowsOf({ breakdown, feature }: Generated) {
  const written = new Map(feature.tasks.map((task) => [task.id, task]))
  return breakdown.phases.flatMap((phase) =>
    phase.tasks.map(({ title, sentence, ...task }) => ({
      ...task,
      title: sentence,
      wording: title,
      status: 'todo' as const,
      phase: phase.title,
      file: written.get(task.id)?.file ?? null,
      line: written.get(task.id)?.line ?? null,
    })),
  )
}

export const tasks = operation({
  summary: "Generate a feature's tasks from its spec and plan, or add those that its list lacks.",
  input: featureInput.extend({
    format: z.enum(FORMAT_IDS).optional().describe("By default the feature's own"),
    tests: z.boolean().optional().describe('Give tests tasks, or none, whatever the spec asks'),
    answers: z
      .record(z.string(), singleLine)
      .optional()
      .describe("By question ID: an option's value or your own words"),
    dropped: z.array(z.string()).optional().describe('The keys of tasks to leave out'),
    titles: z.record(z.string(), singleLine).optional().describe('New wordings, by task key'),
    seen: z
      .array(z.string())
      .optional()
      .describe('The contents of a preview; the call is refused if they would differ'),
    write,
    dryRun,
  }),
  run({ workspace }, { feature: path, seen, write, dryRun, ...options }) {
    const writes = write === true && !dryRun
    return workspace.change({ label: 'Generate tasks', dryRun: !writes }, async (draft) => {
      const feature = workspace.featureIn(draft, path)
      const generated = await generateTasks(draft, feature, options)
      const { breakdown, questions, replacements, warnings, isUpdate, objection } = generated
      const files = filesOf(draft)
      if (write && objection) throw objection
      if (seen && (seen.length !== files.length || files.some(({ content }, index) => content !== seen[index]))) {
        throw new UserError('stale', 'The documents changed after this draft was made. Nothing was written.')
      }
      const rows = rowsOf(generated)
      return {
        feature: generated.feature.path,
        format: options.format ?? feature.format,
        files,
        tasks: rows,
        gaps: rows.flatMap(({ id, gap, refs, source }) => (gap ? { task: id, message: gap, refs, ...source } : [])),
        questions,
        replacements,
        warnings,
        report: reportOn(breakdown),
        isUpdate,
        objection: objection && reportOf(objection),
        written: writes && files.length > 0,
      }
    })
  },
})

export const indexes = operation({
  summary: "Make the files that sum up a project's task lists anew: TASK-INDEX.md and TASK-ORDER.md.",
  input: featureInput.extend({ write, dryRun }),
  run({ workspace }, { feature: path, write, dryRun }) {
    const writes = write === true && !dryRun
    return workspace.change({ label: 'Refresh the task index', dryRun: !writes }, async (draft) => {
      const feature = workspace.featureIn(draft, path)
      const format = formatOf(feature)
      const { writer } = await format.loadWriter()
      if (!writer.renderIndexes)
        throw new UserError('refused', `${format.traits.label} keeps no index of its task lists.`)
      const warnings = writeIndexes(draft, feature, writer)
      const files = filesOf(draft)
      return { files, warnings, written: writes && files.length > 0 }
    })
  },
})
