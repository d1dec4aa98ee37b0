import { editTask, useStore } from '../store'
import { Checkbox, InlineText } from '../ui'
import styles from './commit.module.css'

/** What to hold the diff against. Ticking a review check edits the task, and goes into the commit with its tick. */
export function Criteria({ taskKey }: { taskKey: string }) {
  const task = useStore(({ feature }) => feature?.tasks.find(({ key }) => key === taskKey))
  const canReview = useStore(({ traits }) => traits?.fields.includes('review'))
  if (!task) return null
  const { acceptance = [], review = [] } = task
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
          {review.map(({ text, checked }, position) => (
            <Checkbox
              key={text}
              checked={checked}
              disabled={!canReview}
              onChange={(isChecked) => editTask(task, { review: review.with(position, { text, checked: isChecked }) })}
            >
              <InlineText text={text} />
            </Checkbox>
          ))}
        </section>
      )}
    </>
  )
}
