import type { Severity } from '../model/problem'
import { counted } from '../text/counted'

/** Gravest first. */
export const SEVERITIES = ['error', 'warning', 'info'] as const

export const SEVERITY_NOUNS: Record<Severity, string> = { error: 'error', warning: 'warning', info: 'hint' }

/** `2 errors, 1 hint` */
export function describeCounts(counts: Record<Severity, number>): string {
  const present = SEVERITIES.filter((severity) => counts[severity] > 0)
  return present.map((severity) => counted(counts[severity], SEVERITY_NOUNS[severity])).join(', ') || 'No problems'
}
