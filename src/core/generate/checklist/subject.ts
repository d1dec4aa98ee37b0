import type { Passage } from '../../model/source'
import type { Principle, RequirementKind, Spec } from '../../model/spec'
import { baseName } from '../../text/paths'
import type { Language } from './options'
import { languageOf } from './text/language'
import { termsOf } from './text/terms'

/** A passage that an item can cite. */
export interface Statement extends Passage {
  kind: RequirementKind | 'scenario' | 'edge-case' | 'assumption' | 'plan'
  /** Empty where it has none. */
  id: string
  /** The heading of a requirement that is a whole section. */
  title?: string
  /** What a question calls it: its ID, or else its section. */
  name: string
  ref: string
  terms: ReadonlySet<string>
}

export interface Sources {
  spec: Spec
  specText: string
  /** The spec's lines, with headings, code, comments and the template's own instructions blanked. */
  specLines: string[]
  planText: string
  /** Fields of the plan, such as its performance goals. */
  planFields: (Passage & { name: string })[]
  taskTitles: string[]
  principles: Principle[]
}

/** A spec made ready for the detectors. */
export interface Subject extends Sources {
  language: Language | null
  prose: string
  requirements: Statement[]
  scenarios: Statement[]
  edgeCases: Statement[]
  assumptions: Statement[]
  /** All four of the above. */
  statements: Statement[]
  planStatements: Statement[]
  /** Makes any passage of the spec citable, by the requirement, story or section around it. */
  cite(passage: Passage): Statement
}

// Far longer than any real requirement; it bounds the work that one passage can cause.
const MAX_STATEMENT = 4000

/** A title as a reference can hold it: no brackets, commas or trailing remark. */
export function citable(title: string): string {
  return title
    .replace(/(?<=.)[(（[,，;；].*/, '')
    .replace(/[[\]*`]|^[^\p{L}\p{N}]+/gu, '')
    .trim()
}

export function subjectOf(sources: Sources): Subject {
  const { spec } = sources
  const places: { id: string; name: string }[] = []
  const named = [
    ...spec.sections.map((section) => ({ ...section, id: '', name: citable(section.title) })),
    ...spec.stories.filter((story) => !story.implied).map((story) => ({ ...story, name: story.id })),
    ...spec.requirements.filter(({ id }) => id).map((requirement) => ({ ...requirement, name: requirement.id })),
  ]
  for (const place of named) for (let line = place.line; line <= place.endLine; line++) places[line] = place

  function statement({ file, line, endLine, text: whole }: Passage, kind: Statement['kind']): Statement {
    const { id = '', name = '' } = places[line] ?? {}
    const text = whole.slice(0, MAX_STATEMENT)
    const ref = name ? `Spec §${name}` : 'Spec'
    return { file, line, endLine, text, kind, id, name: name || baseName(file), ref, terms: termsOf(text) }
  }

  const requirements = spec.requirements.map((one): Statement => ({ ...statement(one, one.kind), title: one.title }))
  const scenarios = spec.stories.flatMap((story) => story.scenarios.map((one) => statement(one, 'scenario')))
  const edgeCases = spec.edgeCases.map((edgeCase) => statement(edgeCase, 'edge-case'))
  const assumptions = spec.assumptions.map((assumption) => statement(assumption, 'assumption'))
  const statements = requirements.concat(scenarios, edgeCases, assumptions)
  const prose = sources.specLines.join('\n')
  return {
    ...sources,
    language: languageOf(statements.map(({ text }) => text).join('\n') || prose),
    prose,
    requirements,
    scenarios,
    edgeCases,
    assumptions,
    statements,
    planStatements: sources.planFields.map((field) => {
      const name = baseName(field.file)
      return { ...statement(field, 'plan'), id: '', name, ref: `${name} §${citable(field.name)}` }
    }),
    cite: (passage) => statement(passage, 'other'),
  }
}

export function refsOf(statements: readonly Statement[]): string[] {
  return [...new Set(statements.map((statement) => statement.ref))]
}
