import type { Feature } from '../model/feature'
import { phaseName } from '../model/find'
import { canonicalId, sameId } from '../model/ids'
import { referencesIn } from '../model/references'
import type { Spec } from '../model/spec'
import type { Task } from '../model/task'

function section(title: string, items: readonly string[]): string[] {
  return items.length > 0 ? [`## ${title}\n\n${items.map((item) => `- ${item}`).join('\n')}`] : []
}

/** A fence longer than any run of backticks inside, so that the text cannot close it. */
function fenced(text: string): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2)
  const fence = '`'.repeat(longest + 1)
  return `${fence}\n${text.trimEnd()}\n${fence}`
}

/** All that a coding agent needs for one task, as Markdown. */
export function promptFor(feature: Feature, task: Task, spec: Spec | null): string {
  const cited = new Set([...task.refs, ...referencesIn(task.text)].map(canonicalId))
  const requirements = (spec?.requirements ?? []).filter(({ id }) => id && cited.has(canonicalId(id)))
  const story = spec?.stories.find(({ id }) => task.story !== null && sameId(id, task.story))
  const phase = feature.phases.find(({ key }) => key === task.phaseKey)
  const documents = feature.documents.filter(({ role }) => ['spec', 'plan', 'constitution'].includes(role))
  return `${[
    `# ${[task.id, task.title].filter(Boolean).join(': ')}`,
    `Implement this one task of the feature "${feature.title}"${phase ? `, in ${phaseName(phase)}` : ''}. It stands at ${task.file}:${task.line}:`,
    fenced(task.text),
    ...section('Files', task.files),
    ...section('Acceptance criteria', task.acceptance ?? []),
    ...section('Review checks', task.review?.map(({ text }) => text) ?? []),
    ...section(
      'Requirements',
      requirements.map(({ id, text, file, line }) => `${id}: ${text} (${file}:${line})`),
    ),
    ...(story
      ? section(
          `Scenarios of ${story.id}: ${story.title}`,
          story.scenarios.map(({ text }) => text),
        )
      : []),
    ...section('Comes after', task.dependsOn),
    ...section(
      'Background',
      documents.map(({ file }) => file),
    ),
  ].join('\n\n')}\n`
}
