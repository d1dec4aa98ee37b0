import type { Files } from '../files/files'
import type { FormatTraits } from '../formats/format'
import type { Checklist } from '../model/checklist'
import type { Feature } from '../model/feature'
import type { Design } from '../model/plan'
import type { Problem, Severity } from '../model/problem'

/** One feature with all that was read of it. */
export interface RuleContext {
  files: Files
  feature: Feature
  traits: FormatTraits
  design: Design
  checklists: Checklist[]
}

/** The rule supplies its ID, and its severity unless the finding has its own. */
export type Finding = Omit<Problem, 'rule' | 'severity'> & { severity?: Severity }

export interface Rule<Context = RuleContext> {
  /** Never changes, since config files name it. */
  id: string
  /** `error` is only for what is really broken. */
  severity: Severity
  /** What it finds, as a short heading: `Two tasks share an ID`. */
  summary: string
  /** A message says what was found and what was expected. */
  check(context: Context): Iterable<Finding>
}
