import { lazy } from 'react'
import { shortHash, type TaskCommit } from '../../core/commits/model'
import { classes, openDialog } from '../ui'
import styles from './commit-link.module.css'
import { CommitMarks } from './commit-marks'

const CommitDiffDialog = lazy(() => import('./commit-diff-dialog'))

/** A commit in one line, which opens its diff. */
export function CommitLink({ commit }: { commit: TaskCommit }) {
  return (
    <button
      type="button"
      className={styles.link}
      title={commit.subject}
      onClick={() => openDialog(CommitDiffDialog, { commit })}
    >
      <span className={classes('mono', styles.hash)}>{shortHash(commit.hash)}</span>
      <span className={classes('truncate', styles.subject)}>{commit.subject}</span>
      <CommitMarks commit={commit} />
    </button>
  )
}
