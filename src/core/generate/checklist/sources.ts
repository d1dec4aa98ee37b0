import type { Files } from '../../files/files'
import { readDesign, readDocuments } from '../../formats/design'
import { topicOfTitle } from '../../formats/markdown/design/topics'
import { isHidden, scan } from '../../formats/markdown/scan'
import { UserError } from '../../model/errors'
import type { Feature } from '../../model/feature'
import type { Spec } from '../../model/spec'
import { splitLines } from '../../text/lines'
import { isYamlPath } from '../../text/paths'
import type { Sources } from './subject'

// Longer lines are data or pasted output, and word patterns need not crawl through them.
const MAX_LINE = 4000

function authorsLines({ file, sections }: Spec, text: string): string[] {
  const lines = isYamlPath(file)
    ? splitLines(text).map((line) => line.text.replace(/^[\s-]{0,40}\w+:/, ''))
    : scan(text).map((line) => (isHidden(line) || line.kind === 'heading' ? '' : line.text))
  for (const { title, line, endLine } of sections) {
    if (topicOfTitle(title) === 'template') lines.fill('', line - 1, endLine)
  }
  return lines.map((line) => line.slice(0, MAX_LINE))
}

export function requireSpec(spec: Spec | null, feature: Feature): Spec {
  if (spec) return spec
  throw new UserError('refused', `${feature.path} has no readable spec. Write or mend that first.`)
}

export function readSources(files: Files, feature: Feature): Sources {
  const { plan, principles, ...design } = readDesign(files, feature)
  const spec = requireSpec(design.spec, feature)
  const specText = files.read(spec.file) ?? ''
  const plans = readDocuments(files, feature, 'plan').filter(({ file }) => file !== spec.file)
  return {
    spec,
    specText,
    specLines: authorsLines(spec, specText),
    planText: plans.map(({ text }) => text).join('\n'),
    planFields: (plan?.stack ?? []).map(({ value, ...field }) => ({ ...field, endLine: field.line, text: value })),
    taskTitles: feature.tasks.map(({ title }) => title.slice(0, MAX_LINE)),
    principles,
  }
}
