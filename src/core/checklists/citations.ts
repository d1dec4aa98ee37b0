import type { Files } from '../files/files'
import { readDocuments, readFeatureSpec } from '../formats/design'
import { readSpec } from '../formats/markdown/design/spec'
import type { ChecklistItemValues } from '../model/checklist'
import type { Feature } from '../model/feature'
import { referencesIn } from '../model/references'
import type { Spec } from '../model/spec'
import { baseName, isYamlPath } from '../text/paths'
import { excerptsOf } from './excerpts'
import { ReferenceIndex, type Resolution, splitReference } from './references'

const ROLES = [
  'plan',
  'tasks',
  'data-model',
  'research',
  'quickstart',
  'contract',
  'constitution',
  'tech-stack',
  'other',
] as const

const stemOf = (file: string) =>
  baseName(file)
    .replace(/\.\w+$/, '')
    .toLowerCase()

/** Resolves a checklist's references in the spec, or in whichever of the feature's documents they name. */
export function referenceResolver(
  files: Files,
  feature: Feature,
  spec: Spec | null,
): (reference: string) => Resolution {
  const indexes = new Map<string, ReferenceIndex | null>()

  function indexOf(name: string): ReferenceIndex | null {
    if (name === 'spec') return spec && new ReferenceIndex(spec, files.read(spec.file) ?? '')
    const documents = feature.documents.filter(({ file }) => stemOf(file) === name)
    const [document] = readDocuments(files, { ...feature, documents }, ...ROLES)
    if (!document) return null
    // A YAML document has no headings, so only its keys and IDs are looked for.
    return new ReferenceIndex(readSpec(document.file, isYamlPath(document.file) ? '' : document.text), document.text)
  }

  return (reference) => {
    const { document, place } = splitReference(reference)
    const name = stemOf(document)
    if (!indexes.has(name)) indexes.set(name, indexOf(name))
    return indexes.get(name)?.resolve(place) ?? { passages: [], missing: [document] }
  }
}

/** An item without references may still name requirements in its question. */
export function citedBy(
  files: Files,
  feature: Feature,
  { refs, question }: Pick<ChecklistItemValues, 'refs' | 'question'>,
) {
  const resolve = referenceResolver(files, feature, readFeatureSpec(files, feature))
  const resolutions = (refs.length > 0 ? refs : referencesIn(question)).map(resolve)
  return {
    excerpts: excerptsOf(
      files,
      resolutions.flatMap(({ passages }) => passages),
      question,
    ),
    missing: refs.length > 0 ? resolutions.flatMap(({ missing }) => missing) : [],
  }
}
