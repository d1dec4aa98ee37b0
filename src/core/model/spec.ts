import type { Passage } from './source'

export type RequirementKind = 'functional' | 'non-functional' | 'criterion' | 'contract' | 'invariant' | 'other'

/** In a spec's passages, `text` is the wording, without list marker, ID or emphasis. */
export interface Requirement extends Passage {
  /** Empty where the spec has no ID scheme. */
  id: string
  kind: RequirementKind
  /** The heading, for a requirement that is a whole section. */
  title?: string
  /** IDs of the tasks that a mapping lists for it. */
  taskIds?: string[]
  /** The story that it belongs to, where a field or its place in the spec says so. */
  story?: string
}

export interface Story extends Passage {
  /** `US1`, or as a YAML spec writes it. */
  id: string
  title: string
  /** `P1` */
  priority: string | null
  independentTest: string | null
  scenarios: Passage[]
  /** A scenario or an unnumbered story, whose ID is only its position. */
  implied?: boolean
}

export interface Entity extends Passage {
  name: string
}

/** A heading or a top-level YAML key, with all that stands under it. */
export interface Section extends Passage {
  title: string
  depth: number
}

export interface Spec {
  file: string
  title: string
  stories: Story[]
  /** Success criteria included. */
  requirements: Requirement[]
  /** The project's other requirements, which tasks may cite but need not cover. */
  otherRequirements?: Requirement[]
  entities: Entity[]
  edgeCases: Passage[]
  /** Assumptions and outside dependencies. */
  assumptions: Passage[]
  /** Open `[NEEDS CLARIFICATION]` questions, template text left out. */
  openQuestions: Passage[]
  sections: Section[]
}

export interface Principle extends Passage {
  title: string
}

export interface Technology extends Passage {
  name: string
  /** For a prohibited technology, the approved one to use. */
  replacement?: string
}

export interface TechStack {
  approved: Technology[]
  prohibited: Technology[]
}
