import type { Files } from '../files/files'
import { type DocumentRole, documentsOf, type Feature } from '../model/feature'
import type { Design, Plan } from '../model/plan'
import type { Spec } from '../model/spec'
import { baseName, isYamlPath } from '../text/paths'
import { readYamlConstitution, readYamlPlan, readYamlSpec } from './autospec/design'
import { readConstitution } from './markdown/design/constitution'
import { readIncrementSpec } from './markdown/design/increment'
import { readMapping, withMapping, withPhaseStories } from './markdown/design/mapping'
import { readSpec } from './markdown/design/spec'
import { readTechStack } from './markdown/design/tech-stack'
import { readIfPossible } from './markdown/documents'
import { readCompanions, readPlan } from './markdown/plan'

export interface DocumentText {
  file: string
  text: string
}

/** The same files, where one that is not text reads as missing. Lint reports it. */
function lenient(files: Files): Files {
  return { list: (folder) => files.list(folder), read: (path) => readIfPossible(files, path) }
}

/** The feature's documents in these roles, leaving out any that is missing or is not text. */
export function readDocuments(files: Files, feature: Feature, ...roles: DocumentRole[]): DocumentText[] {
  return roles
    .flatMap((role) => documentsOf(feature, role))
    .flatMap((file) => {
      const text = readIfPossible(files, file)
      return text === null ? [] : { file, text }
    })
}

/** A FASE has no spec of its own: its plan file sets the criteria, and the project shares one list of requirements. */
function readFaseSpec(files: Files, feature: Feature): Spec | null {
  const documents = readDocuments(files, feature, 'spec', 'plan', 'other')
  const own = documents.find(({ file }) => /^FASE-/i.test(baseName(file)))
  const project = documents
    .filter(({ file }) => /requirements|invariants/i.test(baseName(file)))
    .flatMap(({ file, text }) => readSpec(file, text).requirements)
  return own ? readIncrementSpec(own.file, own.text, project) : null
}

export function readFeatureSpec(files: Files, feature: Feature): Spec | null {
  const increment = feature.format === 'fase' && readFaseSpec(files, feature)
  if (increment) return increment
  const [spec] = readDocuments(files, feature, 'spec')
  if (!spec) return null
  if (isYamlPath(spec.file)) return readYamlSpec(spec.file, spec.text)
  const lists = readDocuments(files, feature, 'tasks')
  const mapping = lists.flatMap(({ file, text }) => readMapping(file, text, feature.tasks))
  const cited = feature.tasks.flatMap((task) => task.refs)
  return withPhaseStories(withMapping(readSpec(spec.file, spec.text), mapping, cited), lists[0]?.text ?? '', feature)
}

function readFeaturePlan(files: Files, feature: Feature): Plan | null {
  const [main] = readDocuments(files, feature, 'plan')
  if (!main || !isYamlPath(main.file)) return readPlan(lenient(files), feature)
  const plan = readYamlPlan(main.file, main.text)
  const beside = readCompanions(lenient(files), feature)
  return {
    ...plan,
    files: plan.files.concat(beside.files),
    entities: plan.entities.concat(beside.entities),
    contracts: plan.contracts.concat(beside.contracts),
    decisions: plan.decisions.concat(beside.decisions),
  }
}

/** Never throws for a broken document, which reads as missing or empty. */
export function readDesign(files: Files, feature: Feature): Design {
  return {
    spec: readFeatureSpec(files, feature),
    plan: readFeaturePlan(files, feature),
    principles: readDocuments(files, feature, 'constitution')
      .slice(0, 1)
      .flatMap(({ file, text }) => (isYamlPath(file) ? readYamlConstitution : readConstitution)(file, text)),
    techStack:
      readDocuments(files, feature, 'tech-stack').map(({ file, text }) => readTechStack(file, text))[0] ?? null,
  }
}
