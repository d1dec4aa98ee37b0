import { groupBy } from '../../../graph/collect'
import type { Plan, PlannedFile } from '../../../model/plan'
import type { Passage } from '../../../model/source'
import type { Entity, Section } from '../../../model/spec'
import { baseName } from '../../../text/paths'
import type { Block } from '../../markdown/design/blocks'
import { partsTitled } from '../../markdown/design/outline'
import type { YamlMap, YamlValue } from '../../yaml/render'
import type { Fields } from './fields'
import { type Ledger, unlessEmpty } from './ledger'

interface PlanSources {
  plan: Omit<Plan, 'file'>
  /** The Markdown plan, where there is one. */
  file: string | undefined
  /** The documents that fold into it. */
  beside: Record<'research' | 'data-model' | 'contract' | 'quickstart', string[]>
  fieldsOf(file: string): Fields
  read(file: string): string
}

const CONTEXT_FIELDS = Object.entries({
  language: /^language/i,
  framework: /^framework/i,
  primary_dependencies: /^(?:primary )?dependencies$/i,
  storage: /^storage$/i,
  testing: /^testing$/i,
  target_platform: /^(?:target )?platform$/i,
  project_type: /^project type$/i,
  performance_goals: /^performance/i,
  constraints: /^constraints$/i,
  scale_scope: /^scale/i,
})
const FILE_GROUPS: Record<PlannedFile['change'], string> = {
  create: 'new_files',
  modify: 'modified_files',
  delete: 'deleted_files',
  context: 'existing_files',
  unmarked: 'source_code',
}

function grouped<T>(entries: [string, T][]): [string, T[]][] {
  return [...groupBy(entries, ([key]) => key)].map(([key, own]) => [key, own.map(([, value]) => value)])
}

function technicalContext({ stack }: PlanSources['plan'], fields: Fields | undefined, ledger: Ledger): YamlMap {
  const [section] = fields ? partsTitled(fields.outline.root, /technical context/i) : []
  const stated = grouped(
    stack.map(({ name, value, ...place }): [string, string] => {
      const [key] = CONTEXT_FIELDS.find(([, label]) => label.test(name)) ?? []
      ledger.take(place, [name, value])
      return key ? [key, value] : ['other', `${name}: ${value}`]
    }),
  )
  const values = new Map(stated)
  const shaped = ([key, label]: [string, RegExp]): [string, YamlValue | undefined] => {
    const texts = values.get(key) ?? (section && fields?.take(section, label)) ?? []
    if (texts.length === 0) return [key, undefined]
    if (key === 'primary_dependencies') return [key, texts.map((name) => ({ name }))]
    if (key === 'testing') return [key, { framework: texts.join('; ') }]
    return [key, key === 'constraints' ? texts : texts.join('; ')]
  }
  return { ...Object.fromEntries(CONTEXT_FIELDS.map(shaped)), other: values.get('other') }
}

/** A row of a table of fields, or an item such as `` `id` (uuid): the key ``. */
function fieldOf({ kind, cells, columns, text }: Block): YamlMap | null {
  if (kind === 'row' && /field|attribute|property|column|name|campo|字段|поле/i.test(columns[0] ?? '')) {
    const [name = '', ...rest] = cells
    const type = columns.slice(1).findIndex((column) => /type|tipo|类型|型|тип/i.test(column))
    const description = rest.flatMap((cell, index) =>
      cell && index !== type ? [`${columns[index + 1]}: ${cell}`] : [],
    )
    return {
      name: name.replaceAll('`', ''),
      type: rest[type]?.replaceAll('`', ''),
      description: description.join('; ') || undefined,
    }
  }
  const [, name, type, description] = (kind === 'item' && /^`([\w.]+)`(?: \(([^()]*)\))?[:：] ?(.*)/.exec(text)) || []
  return name ? { name, type, description } : null
}

function entityEntry(entity: Entity, fields: Fields, ledger: Ledger): YamlMap {
  const blocks = fields.within(entity)
  const [first] = blocks
  const listed = blocks.flatMap((block) => {
    const field = fieldOf(block)
    return field ? [ledger.take(block, field)] : []
  })
  const description = first?.kind === 'paragraph' && first.value ? ledger.take(first, first.value) : undefined
  return { name: entity.name, description, fields: unlessEmpty(listed) }
}

function decisionEntry(section: Section, fields: Fields): YamlMap {
  const stated = fields
    .take(section, /^(?:decision|decisión|decisão|решение|决策|决定|決策|決定|selected)$/i)
    .join('\n')
  return {
    topic: section.title,
    decision: stated || section.title.replace(/^decision\W*/i, ''),
    rationale: fields.take(section, /^(?:rationale|reason|justific|обоснование|理由)/i).join('\n') || undefined,
    alternatives_considered: unlessEmpty(fields.take(section, /^(?:alternativ|альтернатив|.{0,4}(?:替代|备选|代替))/i)),
  }
}

function phaseEntries({ plan: { phases, steps = [] }, fieldsOf }: PlanSources, ledger: Ledger): YamlMap[] {
  const byLine = new Map(steps.map((step) => [step.line, step]))
  const stepsIn = ({ line, endLine }: Passage) =>
    Array.from({ length: endLine - line + 1 }, (_, offset) => byLine.get(line + offset) ?? []).flat()
  return phases.map((phase, index) => ({
    phase: index + 1,
    name: phase.title.replace(new RegExp(`^phase ${index + 1}\\s*[:：—–-]\\s*(?=\\S)`, 'i'), ''),
    goal:
      fieldsOf(phase.file)
        .take(phase, /^(?:goal|objective|purpose)$/i)
        .join('\n') || undefined,
    deliverables: stepsIn(phase).map((step) => ledger.take(step, step.text)),
  }))
}

export function planBody(sources: PlanSources, header: YamlMap, ledger: Ledger): YamlMap {
  const { plan, file, beside, fieldsOf, read } = sources
  const fields = file === undefined ? undefined : fieldsOf(file)
  const [summary] = fields
    ? partsTitled(fields.outline.root, /^\W*(?:summary|overview|resumen|resumo|摘要|概要|概述|总结)/i)
    : []
  const summaryText = fields?.takeAll(summary?.blocks ?? []).join('\n')
  if (file && !summaryText)
    ledger.note('adjusted', { file, line: 1 }, 'The schema requires a summary, so the title serves as one.')
  const decisions = plan.decisions.map((section) => decisionEntry(section, fieldsOf(section.file)))
  const entities = plan.entities.map((entity) => entityEntry(entity, fieldsOf(entity.file), ledger))
  const endpoints = plan.contracts.map(({ name, file: source }) => {
    const [, method, path] = /^([A-Z]+) (\/.*)/.exec(name) ?? []
    return { ...(path ? { method, path } : { name }), source: baseName(source) }
  })
  const files = plan.files.map(({ path, note, change, ...place }): [string, YamlMap] => [
    FILE_GROUPS[change],
    ledger.take(place, { path, description: note || undefined }),
  ])
  const body = {
    plan: header,
    summary: summaryText || fields?.outline.parts[0]?.title || `Design documents of ${header.branch}`,
    technical_context: technicalContext(plan, fields, ledger),
  }
  const phases = phaseEntries(sources, ledger)

  // These come last, when all that has a field is taken.
  const notesOf = (documents: string[]) =>
    unlessEmpty(documents.flatMap((document) => ledger.rest(document)).map(({ title, text }) => ({ title, text })))
  const unlessBare = (section: YamlMap) => (Object.values(section).some(Boolean) ? section : undefined)
  const documents = beside.contract.map((contract) => ({
    name: baseName(contract),
    text: read(contract).replace(/\r\n?/g, '\n'),
  }))
  return {
    ...body,
    research_findings: unlessBare({ decisions: unlessEmpty(decisions), notes: notesOf(beside.research) }),
    data_model: unlessBare({ entities: unlessEmpty(entities), notes: notesOf(beside['data-model']) }),
    api_contracts: unlessBare({ endpoints: unlessEmpty(endpoints), documents: unlessEmpty(documents) }),
    project_structure: unlessBare(Object.fromEntries(grouped(files))),
    implementation_phases: unlessEmpty(phases),
    implementation_strategy: unlessBare({ quickstart: notesOf(beside.quickstart) }),
    other_sections: file === undefined ? undefined : ledger.otherSections(file),
  }
}
