import { ShieldAlert, ShieldCheck } from 'lucide-react'
import type { Gate } from '../../core/checklists/gate'
import type { Feature } from '../../core/model/feature'
import { togglePanel, useOperation, useStore } from '../store'
import { StatusButton } from '../ui'

function verdictOf({ passed, totals, checklists }: Gate): string {
  if (passed) return checklists.length > 0 ? 'Gate passed' : 'Gate passed: no checklists'
  const open = totals.failed + totals.pending
  return open > 0 ? `Gate: ${open} open` : 'Gate: unreadable checklist'
}

export function GateStatus({ feature }: { feature: Feature | null }) {
  const { data: gate } = useOperation('checklists.gate', feature && { feature: feature.path })
  const isOpen = useStore((state) => state.panel === 'gate')
  if (!gate) return null
  const Icon = gate.passed ? ShieldCheck : ShieldAlert
  return (
    <StatusButton aria-expanded={isOpen} onClick={() => togglePanel('gate')}>
      <Icon size={13} aria-hidden style={{ color: gate.passed ? 'var(--success)' : 'var(--warning)' }} />
      {verdictOf(gate)}
    </StatusButton>
  )
}
