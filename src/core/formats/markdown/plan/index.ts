import type { Files } from '../../../files/files'
import { type DocumentRole, documentsOf, type Feature } from '../../../model/feature'
import type { Plan, PlannedFile } from '../../../model/plan'
import type { Section } from '../../../model/spec'
import { baseName, isWithin, isYamlPath, joinPath } from '../../../text/paths'
import { readEndpoints, readMarkdownContract, readOtherContract } from './contracts'
import { readEntities } from './entities'
import { readMentions, readSampleName } from './mentions'
import { fencesOf, isBold, type Outline, plain, readOutline, sectionOf } from './outline'
import { phasesOf, stepsOf } from './phases'
import { readStack, readStackConflicts } from './stack'
import { readTree } from './tree'

const PLANNING_DOCUMENT =
  /^(?:spec|plan|tasks|research|data-model|quickstart|constitution|tech-stack|implementation|(?:PLAN-|TASK-)?FASE-.*)\.(?:md|ya?ml)$/i
const PLANNING_PATH =
  /^(?:\.specify\/|(?:\.specswarm\/)?(?:specs|features)\/(?:\d|\[|$)|(?:contracts|checklists)\/(?:[^/]*\.(?:md|ya?ml|json))?$|(?:spec|plan|requirements)\/.*\.md$)/
const DECISION = /^(?:decision|decisión|decisão|решение|决策|决定|決策|決定|selected)\s*[:：]/i

type Companions = Pick<Plan, 'files' | 'entities' | 'contracts' | 'decisions'>

const isMarkdown = (file: string) => /\.(?:md|markdown)$/i.test(file)

function filesIn(outline: Outline): PlannedFile[] {
  const fenced = fencesOf(outline).flatMap((fence) => {
    const tree = readTree(outline.file, fence)
    return tree.length > 0 ? tree : readSampleName(outline, fence)
  })
  return [...fenced, ...readMentions(outline)]
}

function decisionsIn({ lines, headings, headingAt }: Outline): Section[] {
  const decided = new Set(
    lines.filter(({ content }) => DECISION.test(plain(content))).map(({ number }) => headingAt[number - 1]),
  )
  return headings.filter((heading) => decided.has(heading) || /^decision\b/i.test(heading.title)).map(sectionOf)
}

function isPlanningFile(feature: Feature, path: string): boolean {
  const isOwn = feature.path !== feature.project && isWithin(feature.path, joinPath(feature.project, path))
  const isBeside = isMarkdown(path) && feature.documents.some(({ file }) => file === joinPath(feature.path, path))
  return isOwn || isBeside || PLANNING_DOCUMENT.test(baseName(path)) || PLANNING_PATH.test(path)
}

/** A plan that covers every FASE bears on one only where a heading names it. */
function isAbout(feature: Feature, outline: Outline, { line }: PlannedFile): boolean {
  const number = /^FASE-(\d+)/i.exec(baseName(documentsOf(feature, 'spec')[0] ?? ''))?.[1]
  const name = new RegExp(`FASE[ -]?0*${number}(?!\\d)`, 'i')
  if (number === undefined || name.test(baseName(outline.file))) return true
  for (let heading = outline.headingAt[line - 1]; heading; heading = heading.parent) {
    if (name.test(heading.title)) return true
  }
  return false
}

/** What the Markdown documents and contracts beside a plan add to it, whatever form the plan has. */
export function readCompanions(files: Files, feature: Feature): Companions {
  const outlines = (role: DocumentRole) =>
    documentsOf(feature, role)
      .filter(isMarkdown)
      .map((file) => readOutline(file, files.read(file) ?? ''))
  const [models, contracts, research] = [outlines('data-model'), outlines('contract'), outlines('research')]
  const shown = outlines('architecture')
    .flatMap(filesIn)
    .map((file): PlannedFile => ({ ...file, change: 'context' }))
  const named = [...models, ...contracts, ...research, ...outlines('quickstart')].flatMap(filesIn)
  return {
    files: [...named, ...shown].filter(({ path }) => !isPlanningFile(feature, path)),
    entities: models.flatMap((outline) => readEntities(outline, false)),
    contracts: [
      ...contracts.flatMap(readMarkdownContract),
      ...documentsOf(feature, 'contract')
        .filter((file) => !isMarkdown(file))
        .flatMap((file) => readOtherContract(file, files.read(file) ?? '')),
    ],
    decisions: research.flatMap(decisionsIn),
  }
}

/** All FASEs share the project's documents, so one FASE takes only the entities and contracts that it names. */
function shareOf({ lines }: Outline, { files, entities, contracts, decisions }: Companions): Companions {
  const text = lines.map((line) => line.text).join('\n')
  return {
    files: files.map((file) => ({ ...file, change: 'context' })),
    entities: entities.filter(({ name }) => text.includes(name)),
    contracts: contracts.filter(({ name, file }) => text.includes(name) || text.includes(baseName(file))),
    decisions,
  }
}

function firstOfEach<T extends { name: string }>(named: readonly T[]): T[] {
  const seen = new Set<string>()
  return named.filter(({ name }) => !seen.has(name) && seen.add(name))
}

/** A feature's Markdown plan with the documents beside it, or null where it has none. A FASE file is its own plan. */
export function readPlan(files: Files, feature: Feature): Plan | null {
  const faseFiles = documentsOf(feature, 'spec').filter((file) => /^FASE-\d/i.test(baseName(file)))
  const outlines = [...new Set([...faseFiles, ...documentsOf(feature, 'plan')])]
    .filter((file) => !isYamlPath(file))
    .map((file) => readOutline(file, files.read(file) ?? ''))
  const [main] = outlines
  if (!main) return null
  const companions = readCompanions(files, feature)
  const beside = faseFiles.length > 0 ? shareOf(main, companions) : companions
  const planned = outlines.flatMap((outline) =>
    filesIn(outline).map(
      (file): PlannedFile => (isAbout(feature, outline, file) ? file : { ...file, change: 'context' }),
    ),
  )
  const phases = phasesOf(main)
  return {
    file: main.file,
    stack: outlines.flatMap(readStack),
    stackConflicts: outlines.flatMap(readStackConflicts),
    phases: phases.map(sectionOf),
    steps: phases.flatMap((phase) => stepsOf(main, phase)),
    files: [...planned.filter(({ path }) => !isPlanningFile(feature, path)), ...beside.files],
    entities: firstOfEach([...beside.entities, ...readEntities(main, true)]),
    contracts: firstOfEach([...beside.contracts, ...readEndpoints(main, true)]),
    decisions: [...beside.decisions, ...decisionsIn(main)],
    sections: main.headings.filter((heading) => !isBold(heading) || !heading.parent?.parent).map(sectionOf),
  }
}
