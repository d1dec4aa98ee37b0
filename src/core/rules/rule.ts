import type { Files } from '../files/files'
import type { FormatTraits } from '../formats/format'
import type { Graph } from '../graph'
import type { Checklist } from '../model/checklist'
import type { Edit } from '../model/edit'
import type { Feature } from '../model/feature'
import type { Design } from '../model/plan'
import type { Problem, Severity } from '../model/problem'
import type { TaskChange } from '../model/task'
import type { Trace } from '../trace/model'

/** One feature with all that was read of it. */
export interface RuleContext {
  files: Files
  feature: Feature
  traits: FormatTraits
  design: Design
  checklists: Checklist[]
}

/** The same, with what was worked out from it. */
export interface LintContext extends RuleContext {
  graph: Graph
  trace: Trace
}

/** A change to a task becomes edits, in the file's own style, only when the fix is applied. */
export type Fix = { title: string } & ({ edits: Edit[] } | { change: TaskChange })

/** The rule supplies its ID, and its severity unless the finding has its own. */
export type Finding = Omit<Problem, 'rule' | 'severity' | 'fix'> & { severity?: Severity; fix?: Fix }

export interface RuleDescription {
  /** Never changes, since config files name it. */
  id: string
  /** `error` is only for what is really broken. */
  severity: Severity
  /** What it finds, as a short heading: `Two tasks share an ID`. */
  summary: string
}

export interface Rule<Context = RuleContext> extends RuleDescription {
  /** A message says what was found and what was expected. */
  check(context: Context): Iterable<Finding>
}
