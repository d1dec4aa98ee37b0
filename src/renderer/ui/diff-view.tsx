import { useMemo, useState } from 'react'
import { Button } from './button'
import { classes } from './classes'
import { diffRows } from './diff-rows'
import styles from './diff-view.module.css'

const ROWS_AT_ONCE = 1000
const SIGNS = { added: '+', removed: '−', same: '' }

/** A unified diff of one or more files. It scrolls where its container limits its height. */
export function DiffView({ diff, label = 'Changes' }: { diff: string; label?: string }) {
  const rows = useMemo(() => diffRows(diff), [diff])
  const [limit, setLimit] = useState(ROWS_AT_ONCE)
  if (rows.length === 0) return <p className="muted">No changes.</p>
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it
    <section className={styles.diff} aria-label={label} tabIndex={0}>
      {rows.slice(0, limit).map(({ kind, text, oldLine, newLine }, index) => (
        <div key={index} className={classes(styles.row, styles[kind])}>
          {kind !== 'file' && kind !== 'hunk' && (
            <>
              <span className={styles.number}>{oldLine}</span>
              <span className={styles.number}>{newLine}</span>
              <span className={styles.sign}>{SIGNS[kind]}</span>
            </>
          )}
          <span className={styles.text}>{text}</span>
        </div>
      ))}
      {rows.length > limit && (
        <Button variant="ghost" onClick={() => setLimit(limit + ROWS_AT_ONCE)}>
          Show more ({rows.length - limit} lines left)
        </Button>
      )}
    </section>
  )
}
