import type { Severity } from '../../core/model/problem'
import { SEVERITY_NOUNS } from '../../core/rules/severities'
import { SEVERITY_LOOKS } from './problems'

export function SeverityIcon({ severity, size = 14 }: { severity: Severity; size?: number }) {
  const { icon: Icon, color } = SEVERITY_LOOKS[severity]
  return <Icon size={size} role="img" aria-label={SEVERITY_NOUNS[severity]} style={{ color, flex: 'none' }} />
}
