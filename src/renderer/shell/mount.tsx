import { type ReactNode, Suspense } from 'react'
import { ErrorBoundary, Spinner } from '../ui'
import styles from './app.module.css'
import type { Slot } from './contribution'

/** A large part of the window, which may load late or throw without taking the rest with it. */
export function Pane({ name, children }: { name: string; children: ReactNode }) {
  return (
    <ErrorBoundary name={name} frame={(notice) => <div className={styles.notices}>{notice}</div>}>
      <Suspense fallback={<Spinner fill />}>{children}</Suspense>
    </ErrorBoundary>
  )
}

export function Slots<Props extends object>({ slots, props }: { slots: Slot<Props>[]; props: Props }) {
  return slots.map(({ id, component: Component }) => (
    <ErrorBoundary key={id} name="This part">
      <Suspense>
        <Component {...props} />
      </Suspense>
    </ErrorBoundary>
  ))
}
