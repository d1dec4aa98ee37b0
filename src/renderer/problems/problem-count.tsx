import { CircleCheck } from 'lucide-react'
import { Fragment } from 'react'
import type { Feature } from '../../core/model/feature'
import { counted, describeCounts, SEVERITIES, SEVERITY_NOUNS } from '../../core/rules/severities'
import { togglePanel, useOperation, useStore } from '../store'
import { StatusButton } from '../ui'
import { PANEL_ID } from './problems'
import { SeverityIcon } from './severity-icon'

export function ProblemCount({ feature }: { feature: Feature | null }) {
  const { data, error } = useOperation('lint.run', feature && { feature: feature.path })
  const isOpen = useStore((state) => state.panel === PANEL_ID)
  if (!feature || !(data || error)) return null
  const present = SEVERITIES.filter((severity) => data?.counts[severity])
  const label = data ? describeCounts(data.counts) : 'Not checked'
  return (
    <StatusButton
      id="problem-count"
      aria-expanded={isOpen}
      aria-label={`Problems: ${label}`}
      onClick={() => togglePanel(PANEL_ID)}
    >
      {data && present.length === 0 && <CircleCheck size={13} aria-hidden style={{ color: 'var(--success)' }} />}
      {present.length === 0 && label}
      {present.map((severity) => (
        <Fragment key={severity}>
          <SeverityIcon severity={severity} size={13} />
          <span>{counted(data?.counts[severity] ?? 0, SEVERITY_NOUNS[severity])}</span>
        </Fragment>
      ))}
    </StatusButton>
  )
}
