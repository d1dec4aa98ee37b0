import { Circle, CircleCheck, CircleMinus, CircleSlash, createLucideIcon, type LucideIcon } from 'lucide-react'
import type { ComponentProps } from 'react'
import type { Status } from '../../core/model/task'
import { classes } from './classes'
import styles from './marks.module.css'
import { keyNames } from './shortcut'

export type Tone = 'neutral' | 'accent' | 'success' | 'warning' | 'danger' | 'info'

interface ChipProps extends ComponentProps<'span'> {
  tone?: Tone
  icon?: LucideIcon
}

export function Chip({ tone = 'neutral', icon: Icon, className, children, ...props }: ChipProps) {
  return (
    <span {...props} className={classes(styles.chip, styles[tone], className)}>
      {Icon && <Icon size={11} aria-hidden />}
      <span className="truncate">{children}</span>
    </span>
  )
}

export function Kbd({ shortcut }: { shortcut: string }) {
  return (
    <span className={styles.keys}>
      {keyNames(shortcut).map((key) => (
        <kbd key={key}>{key}</kbd>
      ))}
    </span>
  )
}

/** As wide as its container. */
export function ProgressBar({ value, max, label }: { value: number; max: number; label: string }) {
  return (
    <span role="progressbar" aria-label={label} aria-valuenow={value} aria-valuemax={max} className={styles.track}>
      <span className={value >= max ? styles.full : styles.fill} style={{ width: `${max && (100 * value) / max}%` }} />
    </span>
  )
}

export const STATUS_LABELS: Record<Status, string> = {
  todo: 'To do',
  doing: 'In progress',
  blocked: 'Blocked',
  done: 'Done',
  skipped: 'Skipped',
}

const CircleHalf = createLucideIcon('circle-half', [
  ['circle', { cx: '12', cy: '12', r: '10', key: 'ring' }],
  ['path', { d: 'M12 18a6 6 0 0 0 0-12z', fill: 'currentColor', stroke: 'none', key: 'half' }],
])

export const STATUS_ICONS: Record<Status, LucideIcon> = {
  todo: Circle,
  doing: CircleHalf,
  blocked: CircleMinus,
  done: CircleCheck,
  skipped: CircleSlash,
}

interface StatusIconProps {
  status: Status
  size?: number
  /** The status is also given in words beside it. */
  decorative?: boolean
}

export function StatusIcon({ status, size = 14, decorative }: StatusIconProps) {
  const Icon = STATUS_ICONS[status]
  const naming = decorative ? { 'aria-hidden': true } : { role: 'img', 'aria-label': STATUS_LABELS[status] }
  return <Icon size={size} {...naming} style={{ color: `var(--status-${status})` }} />
}
