import type { Dimension, Marker } from '../../checklists/vocabulary'
import type { Language } from './options'
import type { Subject } from './subject'

export type Words = Record<Language, string>

export const words = (en: string, zh: string): Words => ({ en, zh })

/** In the order of the file. */
export const CATEGORIES = {
  completeness: words('Requirement Completeness', '需求完整性'),
  clarity: words('Requirement Clarity', '需求清晰度'),
  consistency: words('Requirement Consistency', '需求一致性'),
  acceptance: words('Acceptance Criteria Quality', '验收标准质量'),
  scenarios: words('Scenario Coverage', '场景覆盖'),
  edgeCases: words('Edge Case Coverage', '边缘情况覆盖'),
  nonFunctional: words('Non-Functional Requirements', '非功能性需求'),
  dependencies: words('Dependencies & Assumptions', '依赖与假设'),
  conflicts: words('Ambiguities & Conflicts', '歧义与冲突'),
}
export type Category = keyof typeof CATEGORIES

/** A weakness of the spec, as a question that a reviewer can answer by reading it. */
export interface Finding {
  question: Words
  category: Category
  dimension: Dimension
  markers: Marker[]
  refs: string[]
  /** From 1, worth a look in a thorough review, to 10, blocks planning. */
  risk: number
  /** The spec's words that it concerns, which decide the domains that it belongs to. */
  about: string
  /** Findings that share this ask the same thing, so only the riskiest is kept. */
  aspect?: string
}

export interface Detector {
  id: string
  /** It needs word lists, so it runs only on English and Chinese. */
  readsWording: boolean
  find(subject: Subject): Finding[]
}
