import type { Passage, Source } from './source'
import type { Entity, Principle, Section, Spec, TechStack } from './spec'

export interface PlannedFile extends Source {
  /** Relative to the project. A folder ends in `/`. */
  path: string
  /** What the documents say of it. */
  note: string
  /** `context` is only shown, and `unmarked` has no mark either way. */
  change: 'create' | 'modify' | 'delete' | 'context' | 'unmarked'
  origin: 'tree' | 'prose' | 'table'
  /** Whether `change` comes from a mark such as `[NEW]`, and not from the wording. */
  isMarked?: boolean
  /** The heading or bold words that introduce it. */
  label?: string
  /** The passage that it heads, where there is one. */
  detail?: string
}

export interface Contract extends Passage {
  /** `POST /users`, or the contract's title. */
  name: string
}

export interface Plan {
  file: string
  /** `Language/Version` to `TypeScript 5`, and so on. */
  stack: (Source & { name: string; value: string })[]
  /** Conflicts with the tech stack that the plan leaves unresolved. */
  stackConflicts: Passage[]
  phases: Section[]
  files: PlannedFile[]
  /** From the plan and the documents beside it: data model, contracts, research. */
  entities: Entity[]
  contracts: Contract[]
  decisions: Section[]
  /** The pieces of work that the phases list, such as deliverables. */
  steps?: Passage[]
  sections: Section[]
}

/** All that a feature's design documents say. */
export interface Design {
  spec: Spec | null
  plan: Plan | null
  principles: Principle[]
  techStack: TechStack | null
}
