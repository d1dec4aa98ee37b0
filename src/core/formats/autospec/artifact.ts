import type { Files } from '../../files/files'
import { UserError } from '../../model/errors'
import { UNREADABLE_FILE } from '../../model/feature'
import type { Problem } from '../../model/problem'
import type { YamlNode } from '../yaml/node'
import { parseYaml } from '../yaml/parse'
import { renderYaml, type YamlMap } from '../yaml/render'
import { scalarOf } from '../yaml/scalars'

export const ARTIFACT_TYPES = ['spec', 'plan', 'tasks', 'checklist', 'analysis', 'constitution'] as const
export type ArtifactType = (typeof ARTIFACT_TYPES)[number]

export const SCHEMA_VERSION = '1.0.0'

export function metaOf(type: ArtifactType, now: Date): YamlMap {
  return { version: SCHEMA_VERSION, generator: 'specboard', created: scalarOf(now), artifact_type: type }
}

/** The text of a new autospec file: `body`, then `_meta`. */
export function renderArtifact(type: ArtifactType, body: YamlMap, now: Date): string {
  return renderYaml({ ...body, _meta: metaOf(type, now) })
}

/** Throws a `UserError` for a file that is missing or broken. */
export function loadYaml(files: Files, file: string): YamlNode {
  const text = files.read(file)
  if (text === null) throw new UserError('invalid', 'The file does not exist.', { file })
  return parseYaml(file, text)
}

/** What `read` gives, or the problem that makes the file read-only. */
export function attempt<T>(
  file: string,
  read: () => T,
): { value: T; problem?: never } | { value?: never; problem: Problem } {
  try {
    return { value: read() }
  } catch (error) {
    if (!(error instanceof UserError)) throw error
    const line = error.details.line ?? 1
    return { problem: { rule: UNREADABLE_FILE, severity: 'error', file, line, message: error.message } }
  }
}

export function problemAt(node: YamlNode, rule: string, severity: Problem['severity'], message: string): Problem {
  return { rule, severity, ...node.place, field: node.path, message }
}

/** A spec's `feature:` section, which the oldest files call `spec:`. */
export function headerOf(spec: YamlNode): YamlNode {
  return spec.first('feature', 'spec')
}

export function earsOf(spec: YamlNode): YamlNode {
  return (spec.get('ears_requirements').exists ? spec : spec.get('requirements')).get('ears_requirements')
}

/** The node that a task, phase or item was read from. `nodes` are in the order of `entries`. */
export function nodeOf(key: string, entries: readonly { key: string }[], nodes: readonly YamlNode[]): YamlNode {
  const node = nodes[entries.findIndex((entry) => entry.key === key)]
  if (!node) throw new UserError('stale', 'The list was changed elsewhere. Nothing was written.')
  return node
}
