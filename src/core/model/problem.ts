import type { Edit } from './edit'
import type { Source } from './source'

export type Severity = 'error' | 'warning' | 'info'

export interface Problem extends Source {
  rule: string
  severity: Severity
  message: string
  /** The path of a YAML field, such as `phases[0].tasks[2].status`. */
  field?: string
  taskKey?: string
  /** Present only where applying it is safe. */
  fix?: { title: string; edits: Edit[] }
}
