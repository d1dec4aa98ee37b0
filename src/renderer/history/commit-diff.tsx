import { shortHash, type TaskCommit } from '../../core/commits/model'
import { useOperation } from '../store'
import { ErrorNotice, Spinner } from '../ui'
import { CommitMarks, CommitTime } from './commit-marks'
import { FileList } from './file-list'
import styles from './history.module.css'

export function CommitFacts({ commit }: { commit: TaskCommit }) {
  return (
    <span className={styles.facts}>
      <span className="mono" title={commit.hash}>
        {shortHash(commit.hash)}
      </span>
      <span>{commit.author}</span>
      <CommitTime date={commit.date} />
      <CommitMarks commit={commit} />
    </span>
  )
}

export function CommitDiff({ hash }: { hash: string }) {
  const { data, error } = useOperation('git.show', { commit: hash })
  if (error) return <ErrorNotice error={error} />
  if (!data) return <Spinner />
  if (data.files.length === 0) return <p className="muted">This commit changes no file.</p>
  return <FileList key={hash} rows={data.files} commit={hash} label="Files of the commit" />
}
