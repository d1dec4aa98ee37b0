import type { Passage } from '../../../model/source'
import type { Requirement, RequirementKind, Spec, Story } from '../../../model/spec'
import { blocksUnder, partsTitled } from '../../markdown/design/outline'
import { topicOf } from '../../markdown/design/topics'
import type { YamlMap } from '../../yaml/render'
import { PRIORITIES, SPEC_STATUSES } from '../vocabulary'
import type { Fields } from './fields'
import { ownIds, storyId } from './ids'
import { type Ledger, unlessEmpty } from './ledger'

const FIRST_IDS: Partial<Record<RequirementKind, string>> = {
  functional: 'FR-001',
  'non-functional': 'NFR-001',
  criterion: 'SC-001',
}

/** Cuts a sentence at its lead words, if it has them all in that order. */
function clausesOf(text: string, leads: Record<string, RegExp>): Record<string, string> | null {
  const starts = Object.entries(leads).map(([key, lead]) => ({ key, match: lead.exec(text) }))
  if (starts[0]?.match?.index !== 0) return null
  const clauses = starts.map(({ key, match }, index) => {
    const end = index + 1 < starts.length ? (starts[index + 1]?.match?.index ?? 0) : text.length
    return [
      key,
      match
        ? text
            .slice(match.index + match[0].length, end)
            .trim()
            .replace(/[,，]$/, '')
        : '',
    ]
  })
  return clauses.every(([, clause]) => clause) ? Object.fromEntries(clauses) : null
}

const WISH = { as_a: /\bas an? /i, i_want: /\bI (?:want|need) /i, so_that: /\bso(?: that)? /i }
// The clauses' words are capitalised in templates, which tells them from a "when" inside a clause.
const SCENARIO = Object.fromEntries(
  ['Given', 'When', 'Then'].map((word) => [word.toLowerCase(), new RegExp(`\\b${word} `)]),
)

function priorityOf(story: Story, index: number, ledger: Ledger): string {
  if (story.priority && PRIORITIES.includes(story.priority)) return story.priority
  const priority = story.priority ? 'P3' : index === 0 ? 'P1' : 'P2'
  const cause = story.priority ? `The schema has no ${story.priority}` : 'The schema requires a priority'
  ledger.note('adjusted', story, `${cause}, so ${story.id} is given ${priority}.`)
  return priority
}

function storyEntries(stories: Story[], fields: Fields, ledger: Ledger): YamlMap[] {
  const ids = ownIds(ledger, stories, () => 'US1')
  return stories.map((story, index) => {
    const priority = priorityOf(story, index, ledger)
    const title = story.title || story.id
    const scenario = (passage: Passage) =>
      ledger.take(passage, clausesOf(passage.text, SCENARIO) ?? { description: passage.text })
    return ledger.take(story, {
      id: storyId(ids.get(story) ?? story.id),
      title,
      priority,
      original_priority: story.priority && story.priority !== priority ? story.priority : undefined,
      ...(clausesOf(story.text, WISH) ?? { description: story.text || title }),
      why_this_priority: fields.take(story, /^why this priority$/i).join('\n') || undefined,
      independent_test: story.independentTest ?? undefined,
      acceptance_scenarios: story.scenarios.map(scenario),
    })
  })
}

function headerOf(spec: Spec, fields: Fields, branch: string, today: string): YamlMap {
  const opening = { line: 1, endLine: fields.outline.parts[1]?.line ?? fields.outline.root.endLine }
  const known = (label: RegExp, shape: RegExp) => {
    const isKnown = fields.within(opening).some((block) => label.test(block.label ?? '') && shape.test(block.value))
    return isKnown ? fields.take(opening, label).join('\n') : undefined
  }
  return {
    title: spec.title || undefined,
    branch: known(/branch$/i, /^`?[\w./-]+`?$/)?.replaceAll('`', '') ?? branch,
    created: known(/^created$/i, /^\d{4}-\d\d-\d\d$/) ?? today,
    status: known(/^status$/i, new RegExp(`^(?:${SPEC_STATUSES.join('|')})$`)) ?? 'Draft',
    input: known(/^input$/i, /./),
  }
}

export function specBody(spec: Spec, fields: Fields, ledger: Ledger, branch: string, today: string): YamlMap {
  const { root, parts } = fields.outline
  const ids = ownIds(ledger, spec.requirements, ({ kind }) => FIRST_IDS[kind] ?? 'REQ-001')
  const entry = (requirement: Requirement) => {
    const id = ids.get(requirement) ?? requirement.id
    return ledger.take(requirement, {
      id,
      original_id: (requirement.id !== id && requirement.id) || undefined,
      description: requirement.text || id,
      story_id: requirement.story && storyId(requirement.story),
    })
  }
  const ofKind = (...kinds: RequirementKind[]) =>
    spec.requirements.filter(({ kind }) => kinds.includes(kind)).map(entry)
  const criteria = unlessEmpty(ofKind('criterion'))
  return {
    feature: headerOf(spec, fields, branch, today),
    user_stories: storyEntries(spec.stories, fields, ledger),
    requirements: {
      functional: ofKind('functional'),
      non_functional: unlessEmpty(ofKind('non-functional')),
      other: unlessEmpty(ofKind('contract', 'invariant', 'other')),
    },
    success_criteria: criteria && { measurable_outcomes: criteria },
    key_entities: unlessEmpty(
      spec.entities.map((entity) => ledger.take(entity, { name: entity.name, description: entity.text })),
    ),
    edge_cases: unlessEmpty(spec.edgeCases.map((passage) => ledger.take(passage, { scenario: passage.text }))),
    assumptions: unlessEmpty(spec.assumptions.map((passage) => ledger.take(passage, passage.text))),
    constraints: unlessEmpty(fields.takeAll(partsTitled(root, /^(?:technical )?constraints$/i).flatMap(blocksUnder))),
    out_of_scope: unlessEmpty(
      fields.takeAll(parts.filter((part) => topicOf(part) === 'excluded').flatMap(({ blocks }) => blocks)),
    ),
    other_sections: ledger.otherSections(spec.file),
  }
}
