import type { LucideIcon } from 'lucide-react'
import type { ComponentProps } from 'react'
import styles from './button.module.css'
import { classes } from './classes'
import { Tooltip } from './tooltip'

interface ButtonProps extends ComponentProps<'button'> {
  variant?: 'primary' | 'secondary' | 'ghost' | 'danger'
  size?: 'small' | 'medium'
  icon?: LucideIcon
  /** In a narrow toolbar, only its icon shows. */
  compacts?: boolean
}

/** Set `aria-pressed` to make it a toggle. */
export function Button({
  variant = 'secondary',
  size = 'medium',
  icon: Icon,
  compacts,
  children,
  ...props
}: ButtonProps) {
  return (
    <button
      type="button"
      title={compacts ? String(children) : undefined}
      {...props}
      className={classes(styles.button, styles[variant], styles[size], props.className)}
    >
      {Icon && <Icon size={size === 'small' ? 13 : 14} aria-hidden />}
      {compacts ? <span className={styles.compacts}>{children}</span> : children}
    </button>
  )
}

interface IconButtonProps extends Omit<ButtonProps, 'children'> {
  icon: LucideIcon
  /** The accessible name and the tooltip. */
  label: string
  shortcut?: string
}

export function IconButton({ label, shortcut, className, ...props }: IconButtonProps) {
  return (
    <Tooltip text={label} shortcut={shortcut}>
      <Button variant="ghost" aria-label={label} {...props} className={classes(styles.square, className)} />
    </Tooltip>
  )
}
