import { groupBy } from '../graph/collect'
import type { TraceKind, TraceRow } from './model'

const KIND_LABELS: Record<TraceKind, { one: string; many: string }> = {
  story: { one: 'Story', many: 'Stories' },
  functional: { one: 'Requirement', many: 'Requirements' },
  'non-functional': { one: 'Requirement', many: 'Requirements' },
  other: { one: 'Requirement', many: 'Requirements' },
  criterion: { one: 'Criterion', many: 'Criteria' },
  invariant: { one: 'Invariant', many: 'Invariants' },
  contract: { one: 'Contract', many: 'Contracts' },
  entity: { one: 'Entity', many: 'Entities' },
}

const UNCOVERED = 'No task yet'
const ORDER = [UNCOVERED, ...Object.values(KIND_LABELS).map(({ many }) => many)]

/** The ID, or else the kind of thing, where the row's heading does not say it. */
export const nameOfRow = ({ id, kind, coverage }: TraceRow) => id || (coverage === 'none' ? KIND_LABELS[kind].one : '')

/** Rows under their headings: the uncovered ones, then kind by kind. */
export function sectionsOf<Row extends TraceRow>(rows: readonly Row[]): [string, Row[]][] {
  const sections = groupBy(rows, ({ coverage, kind }) => (coverage === 'none' ? UNCOVERED : KIND_LABELS[kind].many))
  return [...sections].sort(([a], [b]) => ORDER.indexOf(a) - ORDER.indexOf(b))
}

export function coverageLabel({ coverage, story }: TraceRow): string {
  if (story) return `${story.inferred ? 'Likely via' : 'Via'} ${story.id}`
  return coverage === 'direct' ? 'Direct' : coverage === 'none' ? 'No task' : 'Likely'
}

/** Only the wording speaks for it. */
export const isGuess = ({ coverage, story }: TraceRow) => coverage === 'likely' || !!story?.inferred
