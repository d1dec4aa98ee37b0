import { groupBy } from '../../core/graph/collect'
import { InlineText } from '../ui'
import type { Choices, DraftTask } from './choices'
import { DraftCard } from './draft-card'
import styles from './generate.module.css'

interface Props {
  /** With the dropped ones, which keep their places so that they can be restored. */
  proposed: readonly DraftTask[]
  /** As they would be written. */
  kept: readonly DraftTask[]
  choices: Choices
  choose(change: Partial<Choices>): void
}

export function DraftBoard({ proposed, kept, choices: { dropped, titles }, choose }: Props) {
  const current = new Map(kept.map((task) => [task.key, task]))
  const isDropped = ({ key }: DraftTask) => dropped.includes(key)
  // A test cycle goes with the task that it is about.
  const shown = proposed.filter((task) => isDropped(task) || !dropped.includes(task.key.replace(/#\w+$/, '')))
  return (
    <div className={styles.board}>
      {[...groupBy(shown, (task) => task.phase)].map(([phase, tasks]) => (
        <section key={phase} className={styles.column} aria-label={phase}>
          <h3 title={phase}>
            <span className="truncate">
              <InlineText text={phase} />
            </span>
            <span className="muted">{tasks.filter((task) => !isDropped(task)).length}</span>
          </h3>
          <ul>
            {tasks.map((task) => (
              <DraftCard
                key={task.key}
                task={current.get(task.key) ?? task}
                isDropped={isDropped(task)}
                onDrop={(drops) =>
                  choose({ dropped: drops ? [...dropped, task.key] : dropped.filter((key) => key !== task.key) })
                }
                onReword={(wording) => choose({ titles: { ...titles, [task.key]: wording } })}
              />
            ))}
          </ul>
        </section>
      ))}
    </div>
  )
}
