import type { Files } from '../files/files'
import { UserError } from '../model/errors'
import { type DocumentRole, documentsOf, type Feature } from '../model/feature'
import type { Design } from '../model/plan'
import type { Spec } from '../model/spec'
import { baseName, isYamlPath } from '../text/paths'
import { readConstitution } from './markdown/design/constitution'
import { readIncrementSpec } from './markdown/design/increment'
import { readMapping, withMapping } from './markdown/design/mapping'
import { readSpec } from './markdown/design/spec'
import { readTechStack } from './markdown/design/tech-stack'

export interface DocumentText {
  file: string
  text: string
}

/** The feature's documents in these roles, leaving out any that is missing or is not text. */
export function readDocuments(files: Files, feature: Feature, ...roles: DocumentRole[]): DocumentText[] {
  return roles
    .flatMap((role) => documentsOf(feature, role))
    .flatMap((file) => {
      try {
        const text = files.read(file)
        return text === null ? [] : [{ file, text }]
      } catch (error) {
        if (error instanceof UserError) return []
        throw error
      }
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
  if (feature.format === 'fase') return readFaseSpec(files, feature)
  const [spec] = readDocuments(files, feature, 'spec')
  if (!spec) return null
  if (isYamlPath(spec.file)) return null
  const mapping = readDocuments(files, feature, 'tasks').flatMap(({ file, text }) =>
    readMapping(file, text, feature.tasks),
  )
  const cited = feature.tasks.flatMap((task) => task.refs)
  return withMapping(readSpec(spec.file, spec.text), mapping, cited)
}

/** Never throws for a broken document, which reads as missing or empty. */
export function readDesign(files: Files, feature: Feature): Design {
  const [constitution] = readDocuments(files, feature, 'constitution')
  const [techStack] = readDocuments(files, feature, 'tech-stack')
  return {
    spec: readFeatureSpec(files, feature),
    plan: null,
    principles:
      constitution && !isYamlPath(constitution.file) ? readConstitution(constitution.file, constitution.text) : [],
    techStack: techStack ? readTechStack(techStack.file, techStack.text) : null,
  }
}
