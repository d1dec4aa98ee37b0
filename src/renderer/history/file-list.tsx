import { ChevronDown, ChevronRight, FileDiff as FileChanged, FileMinus, FilePlus } from 'lucide-react'
import { type ReactNode, useState } from 'react'
import type { ChangedFile, FileDiff } from '../../core/commits/model'
import { baseName } from '../../core/text/paths'
import { useOperation } from '../store'
import { Button, classes, DiffView, ErrorNotice, Spinner } from '../ui'
import styles from './file-list.module.css'

const ROWS_AT_ONCE = 100
/** Each open diff is one call to the engine. */
const OPEN_AT_FIRST = 6

const KINDS = {
  added: { icon: FilePlus, label: 'Added' },
  modified: { icon: FileChanged, label: 'Changed' },
  deleted: { icon: FileMinus, label: 'Deleted' },
}

function Hunks({ diff: { file, patch, note } }: { diff: FileDiff }) {
  return (
    <>
      {note && <p className={classes('muted', styles.note)}>{note}</p>}
      {patch && <DiffView diff={patch} label={`Changes in ${file}`} />}
    </>
  )
}

function LoadedHunks({ file, commit }: { file: string; commit?: string }) {
  const { data, error } = useOperation('git.diff', { file, commit })
  if (error) return <ErrorNotice error={error} />
  const diff = data?.diffs[0]
  return diff ? (
    <Hunks diff={diff} />
  ) : (
    <p className={styles.note}>
      <Spinner />
    </p>
  )
}

export interface FileRow extends ChangedFile {
  /** Without it, the diff is loaded when the row opens. */
  diff?: FileDiff
  isClosedAtFirst?: boolean
  before?: ReactNode
  after?: ReactNode
}

function Row({ row, commit, isOpenAtFirst }: { row: FileRow; commit?: string; isOpenAtFirst: boolean }) {
  const [isOpen, setOpen] = useState(isOpenAtFirst)
  const { file, kind, diff, before, after } = row
  const { icon: Icon, label } = KINDS[kind]
  const Chevron = isOpen ? ChevronDown : ChevronRight
  const name = baseName(file)
  return (
    <li className={styles.file}>
      <div className={styles.head}>
        {before}
        <button
          type="button"
          className={styles.toggle}
          aria-expanded={isOpen}
          title={file}
          onClick={() => setOpen(!isOpen)}
        >
          <Icon size={14} role="img" aria-label={label} className={styles[kind]} />
          <span className={classes('mono', styles.path)}>
            <span className="muted truncate">{file.slice(0, -name.length)}</span>
            <span className={classes('truncate', styles.name)}>{name}</span>
          </span>
          {after}
          <Chevron size={14} aria-hidden className="muted" />
        </button>
      </div>
      {isOpen && (
        <div className={styles.body}>{diff ? <Hunks diff={diff} /> : <LoadedHunks file={file} commit={commit} />}</div>
      )}
    </li>
  )
}

/** Files that open to show their diffs: those of `commit`, or with none, the uncommitted ones. */
export function FileList({ rows, commit, label }: { rows: readonly FileRow[]; commit?: string; label: string }) {
  const [limit, setLimit] = useState(ROWS_AT_ONCE)
  return (
    <>
      <ul className={styles.files} aria-label={label}>
        {rows.slice(0, limit).map((row, position) => (
          <Row
            key={row.file}
            row={row}
            commit={commit}
            isOpenAtFirst={position < OPEN_AT_FIRST && !row.isClosedAtFirst}
          />
        ))}
      </ul>
      {rows.length > limit && (
        <Button variant="ghost" onClick={() => setLimit(limit + ROWS_AT_ONCE)}>
          Show more ({rows.length - limit} files left)
        </Button>
      )}
    </>
  )
}
