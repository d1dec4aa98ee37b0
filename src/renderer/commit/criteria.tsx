import { Square, SquareCheck } from 'lucide-react'
import type { Task } from '../../core/model/task'
import { InlineText } from '../ui'
import styles from './commit.module.css'

/** What to hold the diff against. */
export function Criteria({ task: { acceptance = [], review = [] } }: { task: Task }) {
  return (
    <>
      {acceptance.length > 0 && (
        <section className={styles.part}>
          <h3>Acceptance criteria</h3>
          <ul className={styles.bullets}>
            {[...new Set(acceptance)].map((text) => (
              <li key={text}>
                <InlineText text={text} />
              </li>
            ))}
          </ul>
        </section>
      )}
      {review.length > 0 && (
        <section className={styles.part}>
          <h3>Review checks</h3>
          <ul>
            {review.map(({ text, checked }) => {
              const Box = checked ? SquareCheck : Square
              return (
                <li key={text} className={styles.check}>
                  <Box size={14} role="img" aria-label={checked ? 'Checked' : 'Not checked'} />
                  <span>
                    <InlineText text={text} />
                  </span>
                </li>
              )
            })}
          </ul>
        </section>
      )}
    </>
  )
}
