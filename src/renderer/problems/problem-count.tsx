import { CircleCheck } from 'lucide-react'
import { Fragment } from 'react'
import type { Feature } from '../../core/model/feature'
import { SEVERITIES, SEVERITY_NOUNS } from '../../core/rules/severities'
import { counted } from '../../core/text/counted'
import { togglePanel, useOperation, useStore } from '../store'
import { StatusButton } from '../ui'
import { PANEL_ID, SEVERITY_LOOKS } from './problems'

export function ProblemCount({ feature }: { feature: Feature | null }) {
  const { data, error } = useOperation('lint.run', feature && { feature: feature.path })
  const isOpen = useStore((state) => state.panel === PANEL_ID)
  if (!feature) return null
  const present = SEVERITIES.filter((severity) => data?.counts[severity])
  return (
    <StatusButton aria-expanded={isOpen} onClick={() => togglePanel(PANEL_ID)}>
      <span className="visually-hidden">Problems: </span>
      {data && present.length === 0 && <CircleCheck size={13} aria-hidden style={{ color: 'var(--success)' }} />}
      {present.length === 0 && (data ? 'No problems' : error ? 'Not checked' : 'Checking…')}
      {present.map((severity) => {
        const { icon: Icon, color } = SEVERITY_LOOKS[severity]
        return (
          <Fragment key={severity}>
            <Icon size={13} aria-hidden style={{ color }} />
            <span>{counted(data?.counts[severity] ?? 0, SEVERITY_NOUNS[severity])} </span>
          </Fragment>
        )
      })}
    </StatusButton>
  )
}
