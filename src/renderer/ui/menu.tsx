import { Check, type LucideIcon } from 'lucide-react'
import { DropdownMenu } from 'radix-ui'
import type { ReactElement, ReactNode } from 'react'
import { classes } from './classes'
import { Kbd } from './marks'
import styles from './overlay.module.css'

interface MenuProps {
  /** A `Button` or `IconButton`. */
  trigger: ReactElement
  align?: 'start' | 'end'
  /** Makes it open from the start, as a context menu is. */
  onClose?(): void
  children: ReactNode
}

export function Menu({ trigger, align = 'start', onClose, children }: MenuProps) {
  return (
    <DropdownMenu.Root modal={false} open={onClose && true} onOpenChange={onClose}>
      <DropdownMenu.Trigger asChild>{trigger}</DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content
          className={styles.menu}
          align={align}
          sideOffset={4}
          collisionPadding={8}
          // An item that moved the focus on, to a field or a dialog, keeps it there.
          onCloseAutoFocus={(event) => document.activeElement !== document.body && event.preventDefault()}
        >
          {children}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  )
}

interface MenuItemProps {
  icon?: LucideIcon
  shortcut?: string
  danger?: boolean
  disabled?: boolean
  onSelect(): void
  children: ReactNode
}

export function MenuItem({ icon: Icon, shortcut, danger, children, ...props }: MenuItemProps) {
  return (
    <DropdownMenu.Item className={classes(styles.item, danger && styles.danger)} {...props}>
      {Icon && <Icon size={14} aria-hidden />}
      <span className={styles.itemText}>{children}</span>
      {shortcut && <Kbd shortcut={shortcut} />}
    </DropdownMenu.Item>
  )
}

interface MenuCheckItemProps {
  checked: boolean
  onChange(checked: boolean): void
  children: ReactNode
}

/** Leaves the menu open, so that several can be chosen. */
export function MenuCheckItem({ checked, onChange, children }: MenuCheckItemProps) {
  return (
    <DropdownMenu.CheckboxItem
      className={styles.item}
      checked={checked}
      onCheckedChange={onChange}
      onSelect={(event) => event.preventDefault()}
    >
      <span className={styles.box}>{checked && <Check size={11} strokeWidth={3} aria-hidden />}</span>
      <span className={styles.itemText}>{children}</span>
    </DropdownMenu.CheckboxItem>
  )
}

export function MenuLabel({ children }: { children: ReactNode }) {
  return <DropdownMenu.Label className={styles.label}>{children}</DropdownMenu.Label>
}

export function MenuSeparator() {
  return <DropdownMenu.Separator className={styles.separator} />
}
