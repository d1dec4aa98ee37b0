import { UserError } from '../../../model/errors'
import type { Problem } from '../../../model/problem'
import { baseName, isYamlPath, parentOf } from '../../../text/paths'
import type { YamlNode } from '../../yaml/node'
import { parseYaml, parseYamlStream } from '../../yaml/parse'
import { ARTIFACT_TYPES, type ArtifactType, attempt, SCHEMA_VERSION } from '../artifact'
import { type Check, error, map, oneOf, warning } from './checks'
import { plan } from './plan'
import { analysis, checklist, constitution } from './reviews'
import { spec } from './spec'
import { tasks } from './tasks'

const SCHEMAS: Record<ArtifactType, Check> = { spec, plan, tasks, checklist, analysis, constitution }

const version: Check = (node) =>
  node.text === SCHEMA_VERSION
    ? []
    : warning(
        node,
        'schema-version',
        `The schema version is ${node.wording}. The file was checked as ${SCHEMA_VERSION}.`,
      )

const typeNamed = (name: string) => ARTIFACT_TYPES.find((type) => type === name)

/** The type that a file's name or folder gives it. */
export function artifactTypeOf(file: string): ArtifactType | undefined {
  if (!isYamlPath(file)) return undefined
  if (baseName(parentOf(file)).toLowerCase() === 'checklists') return 'checklist'
  return typeNamed(
    baseName(file)
      .toLowerCase()
      .replace(/\.ya?ml$/, ''),
  )
}

function statedType(root: YamlNode): ArtifactType | undefined {
  const byHeader = () => (root.get('feature').exists ? 'spec' : ARTIFACT_TYPES.find((type) => root.get(type).exists))
  return typeNamed(root.get('_meta').get('artifact_type').text) ?? byHeader()
}

function check(root: YamlNode, type: ArtifactType): Problem[] {
  const meta = map({ '_meta?': map({ 'version?': version, 'artifact_type?': oneOf(type) }) })
  return SCHEMAS[type](root).concat(root.kind === 'map' ? meta(root) : [])
}

export interface Verdict {
  /** Null where the file is too broken to tell. */
  type: ArtifactType | null
  valid: boolean
  /** In line order. */
  problems: Problem[]
}

/** Checks a file against its schema. Throws a `UserError` only if no type is given and nothing tells it. */
export function validateArtifact(file: string, text: string, given = artifactTypeOf(file)): Verdict {
  const { value: root, problem } = attempt(file, () => parseYaml(file, text))
  if (problem) return { type: given ?? null, valid: false, problems: [problem] }
  if (root.isNull) {
    return {
      type: given ?? null,
      valid: false,
      problems: error(root, 'empty-file', 'The document is empty, or holds only comments.'),
    }
  }
  const type = given ?? statedType(root)
  if (!type) throw new UserError('usage', `Name the file's type: one of ${ARTIFACT_TYPES.join(', ')}.`, { file })
  const checked = attempt(file, () => check(root, type))
  const problems = (checked.problem ? [checked.problem] : checked.value).sort((a, b) => a.line - b.line)
  return { type, valid: problems.every(({ severity }) => severity !== 'error'), problems }
}

export function checkYamlSyntax(file: string, text: string): Problem[] {
  const { problem } = attempt(file, () => parseYamlStream(file, text))
  return problem ? [problem] : []
}
