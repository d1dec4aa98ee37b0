import type { ReactNode } from 'react'
import { ErrorBoundary } from '../ui'
import { Mount } from '../ui/mount'
import styles from './app.module.css'
import type { Slot } from './contribution'

/** A large part of the window, which may throw without taking the rest with it. */
export function Pane({ name, children }: { name: string; children: ReactNode }) {
  return (
    <ErrorBoundary name={name} frame={(notice) => <div className={styles.notices}>{notice}</div>}>
      {children}
    </ErrorBoundary>
  )
}

export function Slots<Props extends object>({ slots, props }: { slots: Slot<Props>[]; props: Props }) {
  return slots.map(({ id, component }) => (
    <ErrorBoundary key={id} name="This part">
      <Mount component={component} props={props} />
    </ErrorBoundary>
  ))
}
