import * as z from 'zod'
import { commitsByTask } from '../../core/commits/model'
import { renderArtifact } from '../../core/formats/autospec/artifact'
import { UserError } from '../../core/model/errors'
import { documentsOf, type Feature } from '../../core/model/feature'
import { lint } from '../../core/rules/lint'
import type { LintContext } from '../../core/rules/rule'
import { joinPath } from '../../core/text/paths'
import { analysisOf } from '../../core/trace/analysis'
import { contextIn, contextOf } from '../lint-context'
import { reportOn } from '../lint-report'
import { dryRun, featureInput, operation } from './define'

function traceOf({ feature, design, trace }: LintContext) {
  return { feature: feature.path, spec: design.spec?.file ?? documentsOf(feature, 'spec')[0] ?? null, ...trace }
}

export const read = operation({
  summary: 'Stories, requirements and criteria with their tasks, checklist items and progress, uncovered ones first.',
  input: featureInput,
  run: ({ workspace }, { feature }) => traceOf(contextOf(workspace, feature)),
})

export const withCommits = operation({
  summary: 'The same, with the commits of those tasks.',
  input: featureInput,
  async run({ workspace }, input) {
    const context = contextOf(workspace, input.feature)
    const { taskCommits } = await import('../git/tasks/history')
    const byTask = commitsByTask(await taskCommits(workspace, context.feature))
    const requirements = context.trace.requirements.map((row) => {
      const tasks = row.tasks.map((task) => ({
        ...task,
        commits: (byTask.get(task.key) ?? []).map(({ hash }) => hash),
      }))
      return { ...row, tasks, commits: [...new Set(row.tasks.flatMap(({ key }) => byTask.get(key) ?? []))] }
    })
    return { ...traceOf(context), requirements }
  },
})

/** Where a feature is one file, its neighbours need reports of their own. */
function reportFileOf({ path, documents }: Feature): string {
  const isFile = documents.some(({ file }) => file === path)
  return isFile ? path.replace(/\.[^./]*$/, '.analysis.yaml') : joinPath(path, 'analysis.yaml')
}

function analyse(context: LintContext, now: Date) {
  const { feature, trace } = context
  const problems = lint(context).filter(({ file }) => file !== reportFileOf(feature))
  return { report: analysisOf(feature, trace, problems, now), ...reportOn([[feature.path, problems]]) }
}

export const analyze = operation({
  summary: "Report a feature's problems and coverage across its files.",
  input: featureInput,
  run({ workspace }, { feature }) {
    const { report, ...found } = analyse(contextOf(workspace, feature), new Date())
    return { ...report, ...found }
  },
})

export const writeAnalysis = operation({
  summary: "Write that report to the feature's analysis.yaml.",
  input: featureInput.extend({
    force: z.boolean().optional().describe('Replace a report that Specboard did not write'),
    dryRun,
  }),
  run: ({ workspace }, { feature, force, dryRun }) =>
    workspace.change({ label: 'Write the analysis', dryRun }, (draft) => {
      const context = contextIn(workspace, draft, feature)
      const file = reportFileOf(context.feature)
      const old = draft.read(file)
      if (old?.trim() && !force && !/^\s+generator: ["']?specboard\b/m.test(old)) {
        throw new UserError('confirm', 'Specboard did not write this report, and would replace it.', { file })
      }
      const now = new Date()
      const { report, ...found } = analyse(context, now)
      draft.write(file, renderArtifact('analysis', report, now))
      return { ...report, ...found, file }
    }),
})
