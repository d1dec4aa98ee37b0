import { TriangleAlert } from 'lucide-react'
import type { Mismatch } from '../../core/commits/mismatches'
import { selectTask } from '../store'
import styles from './history.module.css'

const OPEN_UP_TO = 3
const MAX_SHOWN = 200

/** Where the task list and the repository disagree. Each line selects its task. */
export function MismatchList({ mismatches }: { mismatches: readonly Mismatch[] }) {
  const { length } = mismatches
  if (length === 0) return null
  return (
    <details className={styles.mismatches} open={length <= OPEN_UP_TO}>
      <summary>
        <TriangleAlert size={14} aria-hidden />
        {length === 1 ? '1 mismatch' : `${length} mismatches`} with the repository
      </summary>
      <ul>
        {mismatches.slice(0, MAX_SHOWN).map(({ taskKey, message }) => (
          <li key={`${taskKey} ${message}`}>
            <button type="button" onClick={() => selectTask(taskKey)}>
              {message}
            </button>
          </li>
        ))}
        {length > MAX_SHOWN && (
          <li className="muted">And {length - MAX_SHOWN} more, which “specboard history” lists.</li>
        )}
      </ul>
    </details>
  )
}
