import type { ComponentProps, ReactNode } from 'react'
import { classes } from './classes'
import styles from './layout.module.css'

/** The row of controls at the top of a view or panel. */
export function Toolbar({ className, ...props }: ComponentProps<'div'>) {
  return <div {...props} className={classes(styles.toolbar, className)} />
}

/** Pushes what follows it to the end of a row. */
export function Spacer() {
  return <span className={styles.spacer} />
}

/** A titled part of the inspector or of another side pane. */
export function Section({ title, actions, children }: { title: string; actions?: ReactNode; children: ReactNode }) {
  return (
    <section className={styles.section}>
      <div className={styles.sectionHead}>
        <h3>{title}</h3>
        {actions}
      </div>
      {children}
    </section>
  )
}

/** An item of the status line. */
export function StatusButton({ className, ...props }: ComponentProps<'button'>) {
  return <button type="button" {...props} className={classes(styles.statusButton, className)} />
}
