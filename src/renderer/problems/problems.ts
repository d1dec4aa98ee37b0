import { CircleAlert, Info, type LucideIcon, TriangleAlert } from 'lucide-react'
import { lazy } from 'react'
import type { Severity } from '../../core/model/problem'
import type { ResultOf } from '../api/types'
import { openDialog, useStore } from '../store'

export const PANEL_ID = 'problems'

export type ListedProblem = ResultOf<'lint.run'>['problems'][number]

export const SEVERITY_LOOKS: Record<Severity, { icon: LucideIcon; color: string }> = {
  error: { icon: CircleAlert, color: 'var(--danger)' },
  warning: { icon: TriangleAlert, color: 'var(--warning)' },
  info: { icon: Info, color: 'var(--info)' },
}

const FixDialog = lazy(() => import('./fix-dialog'))

/** Each fix reads the task list anew, so a huge list gets its fixes in batches that keep the window responsive. */
const TASKS_READ_AT_ONCE = 100_000

export function previewFixes(feature: string, problems: readonly ListedProblem[]) {
  const batch = Math.ceil(TASKS_READ_AT_ONCE / (useStore.getState().feature?.tasks.length || 1))
  const keys = problems.filter(({ fix }) => fix).map(({ key }) => key)
  return openDialog(FixDialog, { feature, keys: keys.slice(0, batch), later: Math.max(0, keys.length - batch) })
}
