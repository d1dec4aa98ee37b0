import { CircleAlert, Info, type LucideIcon, TriangleAlert } from 'lucide-react'
import { lazy } from 'react'
import type { Severity } from '../../core/model/problem'
import type { ResultOf } from '../api/types'
import { openDialog } from '../store'

export const PANEL_ID = 'problems'

export type ListedProblem = ResultOf<'lint.run'>['problems'][number]

export const SEVERITY_LOOKS: Record<Severity, { icon: LucideIcon; color: string }> = {
  error: { icon: CircleAlert, color: 'var(--danger)' },
  warning: { icon: TriangleAlert, color: 'var(--warning)' },
  info: { icon: Info, color: 'var(--info)' },
}

const FixDialog = lazy(() => import('./fix-dialog'))

/** Without `problems`, for all that have a fix. */
export function previewFixes(feature: string, problems?: readonly ListedProblem[]) {
  return openDialog(FixDialog, { feature, keys: problems?.map(({ key }) => key) })
}
