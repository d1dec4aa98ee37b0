import type { ChecklistItem, ChecklistItemValues } from '../model/checklist'

export const DIMENSIONS = ['Completeness', 'Clarity', 'Consistency', 'Measurability', 'Coverage', 'Edge Case'] as const
export type Dimension = (typeof DIMENSIONS)[number]

export const MARKERS = ['Gap', 'Ambiguity', 'Conflict', 'Assumption'] as const
export type Marker = (typeof MARKERS)[number]

/** More items than this are more than a review gets through. */
export const ITEM_CAP = 40

const DIMENSION_NAME =
  /^(?:completeness|clarity|consistency|measurability|coverage|edge[ _]cases?|traceability|acceptance criteria|完整性|清晰[性度]|一致性|可(?:测量|測量|量測|衡量|追溯)性|(?:场景|边缘情况)?覆[盖蓋](?:范围|度)?|边缘情况|验收标准(?:质量)?)$/i

const MARKER_NAMES: Record<Marker, RegExp> = {
  Gap: /^(?:gaps?|缺口|缺失|差距|遗漏|遺漏)$/i,
  Ambiguity: /^(?:ambiguity|ambiguous|歧[义義](?:[与與][冲衝]突)?)$/i,
  Conflict: /^(?:conflicts?|[冲衝]突)$/i,
  Assumption: /^(?:assumption|(?:依[赖賴][与與])?假[设設])$/i,
}

export function isDimension(word: string): boolean {
  return DIMENSION_NAME.test(word)
}

/** The marker that a word spells, in English or Chinese. */
export function markerOf(word: string): Marker | undefined {
  return MARKERS.find((marker) => MARKER_NAMES[marker].test(word))
}

export function isTraceable({ refs, markers }: ChecklistItemValues): boolean {
  return refs.length > 0 || markers.some(markerOf)
}

export function isOpenGap({ state, markers }: Pick<ChecklistItem, 'state' | 'markers'>): boolean {
  return state !== 'pass' && markers.includes('Gap')
}
