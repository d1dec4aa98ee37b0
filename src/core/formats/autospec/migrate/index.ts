import { type Files, findEntry } from '../../../files/files'
import { UserError } from '../../../model/errors'
import { type DocumentRole, documentsOf, type Feature, UNREADABLE_FILE } from '../../../model/feature'
import { baseName, isWithin, isYamlPath, joinPath, parentOf } from '../../../text/paths'
import { formatOf } from '../..'
import { readChecklist, requireReadable } from '../../checklists'
import { readFeatureSpec } from '../../design'
import { readOutline } from '../../markdown/design/outline'
import { readIfPossible } from '../../markdown/documents'
import { readCompanions, readPlan } from '../../markdown/plan'
import type { YamlMap } from '../../yaml/render'
import { type ArtifactType, renderArtifact } from '../artifact'
import { validateArtifact } from '../validate'
import { checklistBody } from './checklist'
import { Fields } from './fields'
import { Ledger, type MigrationNote } from './ledger'
import { planBody } from './plan'
import { specBody } from './spec'
import { tasksBody } from './tasks'

export interface Migration {
  /** The new YAML files, each with the documents that it is made from. */
  files: { path: string; content: string; from: string[] }[]
  /** YAML files that exist, and so stay as they are. */
  kept: string[]
  notes: MigrationNote[]
}

interface Conversion {
  type: ArtifactType
  path: string
  from: string[]
  body(): YamlMap
}

const stemOf = (file: string) => baseName(file).replace(/\.[^.]*$/, '')

function conversionsOf(files: Files, feature: Feature, ledger: Ledger, today: string): Conversion[] {
  const read = (file: string) => files.read(file) ?? ''
  const own = (role: DocumentRole) => documentsOf(feature, role).filter((file) => isWithin(feature.path, file))
  const markdown = (role: DocumentRole) => own(role).filter((file) => !isYamlPath(file))
  const known = new Map<string, Fields>()
  function fieldsOf(file: string): Fields {
    const fields = known.get(file) ?? new Fields(readOutline(file, read(file)), ledger)
    known.set(file, fields)
    return fields
  }

  const branch = feature.name
  const pathOf = (name: string) => joinPath(feature.path, `${name}.yaml`)
  const fromProject = (path: string) => (feature.project === '.' ? path : path.slice(feature.project.length + 1))
  const header = { branch, created: today, spec_path: fromProject(pathOf('spec')) }
  const spec = markdown('spec').length > 0 ? readFeatureSpec(files, feature) : null
  const beside = {
    research: markdown('research'),
    'data-model': markdown('data-model'),
    contract: own('contract'),
    quickstart: markdown('quickstart'),
  }
  const planFiles = markdown('plan').slice(0, 1).concat(Object.values(beside).flat())
  const planOf = () =>
    readPlan(files, feature) ?? {
      stack: [],
      stackConflicts: [],
      phases: [],
      sections: [],
      ...readCompanions(files, feature),
    }
  const lists = markdown('tasks')
  const tasksHeader = { ...header, plan_path: own('plan').length > 0 ? fromProject(pathOf('plan')) : undefined }
  return [
    {
      type: 'spec',
      path: pathOf('spec'),
      from: spec ? [spec.file] : [],
      body: () => (spec ? specBody(spec, fieldsOf(spec.file), ledger, branch, today) : {}),
    },
    {
      type: 'plan',
      path: pathOf('plan'),
      from: planFiles,
      body: () => planBody({ plan: planOf(), file: markdown('plan')[0], beside, fieldsOf, read }, header, ledger),
    },
    {
      type: 'tasks',
      path: pathOf('tasks'),
      from: lists,
      body: () => tasksBody(feature, formatOf(feature).traits, tasksHeader, lists, ledger),
    },
    ...markdown('checklist').map((file): Conversion => {
      const about = { feature: feature.title || branch, branch, spec_path: header.spec_path, domain: stemOf(file) }
      const body = () => checklistBody(requireReadable(readChecklist(files, file)), about, ledger)
      return {
        type: 'checklist',
        path: joinPath(parentOf(file), `${stemOf(file)}.yaml`),
        from: [file],
        body,
      }
    }),
  ]
}

/** Refuses a feature that cannot be converted whole. */
function requireConvertible(files: Files, feature: Feature): void {
  if (files.list(feature.path).length === 0) {
    const message = `A ${formatOf(feature).traits.label} feature has no folder of its own for YAML files to go in.`
    throw new UserError('refused', message, { file: feature.path })
  }
  const broken = feature.problems.find(({ rule }) => rule === UNREADABLE_FILE)
  if (broken)
    throw new UserError('invalid', `${broken.message} Nothing was written.`, { file: broken.file, line: broken.line })
}

/** A feature's Markdown documents as autospec YAML. Every file that it returns is valid. */
export function migrateToYaml(files: Files, feature: Feature, now: Date): Migration {
  requireConvertible(files, feature)
  const ledger = new Ledger((file) => files.read(file) ?? '')
  // A contract may be an image or another file that is not text.
  const documents = feature.documents.filter(
    ({ file, role }) => role !== 'contract' || readIfPossible(files, file) !== null,
  )
  const conversions = conversionsOf(files, { ...feature, documents }, ledger, now.toISOString().slice(0, 10))
  const migration: Migration = { files: [], kept: [], notes: ledger.notes }
  for (const { type, path, from, body } of conversions) {
    const existing = findEntry(files, path) ?? findEntry(files, path.replace(/yaml$/, 'yml'))
    if (existing) migration.kept.push(existing)
    if (existing || from.length === 0) continue
    const content = renderArtifact(type, body(), now)
    const fault = validateArtifact(path, content, type).problems.find(({ severity }) => severity === 'error')
    if (fault)
      throw new UserError('refused', `This would not make valid YAML, so nothing was written. ${fault.message}`, {
        file: from[0],
      })
    migration.files.push({ path, content, from })
  }
  const converted = new Set(migration.files.flatMap(({ from }) => from))
  for (const { file, role } of migration.files.length > 0 ? feature.documents : []) {
    const isLeft = isWithin(feature.path, file) && !isYamlPath(file) && !converted.has(file)
    if (isLeft && role !== 'derived' && role !== 'superseded') {
      ledger.note('unplaced', { file, line: 1 }, 'This document is not converted, and stays as it is.')
    }
  }
  ledger.notes.sort((a, b) => a.kind.localeCompare(b.kind) || a.file.localeCompare(b.file) || a.line - b.line)
  return migration
}
