import { CircleAlert, CircleCheck, Info, LoaderCircle, type LucideIcon, TriangleAlert } from 'lucide-react'
import { type ReactNode, useEffect, useState } from 'react'
import { classes } from './classes'
import styles from './feedback.module.css'

interface EmptyStateProps {
  icon: LucideIcon
  title: string
  /** The buttons for what to do next. */
  actions?: ReactNode
  children?: ReactNode
}

export function EmptyState({ icon: Icon, title, actions, children }: EmptyStateProps) {
  return (
    <div className={styles.empty}>
      <span className={styles.emblem}>
        <Icon size={20} aria-hidden />
      </span>
      <h2>{title}</h2>
      {children && <div className="muted">{children}</div>}
      {actions && <div className={styles.actions}>{actions}</div>}
    </div>
  )
}

const SPINNER_DELAY = 300

/** Shows only once the wait is long enough to notice. With `fill` it is centred in its container. */
export function Spinner({ label = 'Loading…', fill }: { label?: string; fill?: boolean }) {
  const [isLate, setLate] = useState(false)
  useEffect(() => {
    const timer = setTimeout(() => setLate(true), SPINNER_DELAY)
    return () => clearTimeout(timer)
  }, [])
  return (
    <span role="status" className={classes(styles.spinner, fill && styles.fill)}>
      {isLate && <LoaderCircle size={14} aria-hidden />}
      {isLate && label}
    </span>
  )
}

export const NOTICE_ICONS = { info: Info, success: CircleCheck, warning: TriangleAlert, danger: CircleAlert }

interface NoticeProps {
  tone?: keyof typeof NOTICE_ICONS
  actions?: ReactNode
  children: ReactNode
}

export function Notice({ tone = 'info', actions, children }: NoticeProps) {
  const Icon = NOTICE_ICONS[tone]
  return (
    <div role={tone === 'danger' ? 'alert' : 'status'} className={classes(styles.notice, styles[tone])}>
      <Icon size={15} aria-hidden />
      <div className={styles.message}>{children}</div>
      {actions}
    </div>
  )
}
