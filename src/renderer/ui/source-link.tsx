import type { ReactNode } from 'react'
import type { Source } from '../../core/model/source'
import { openSource } from '../store/navigation'
import { closeDialogs } from './dialog-stack'
import styles from './text.module.css'

interface Props {
  source: Source
  /** Shows the whole path, not only the file's name. */
  full?: boolean
  children?: ReactNode
}

export function SourceLink({ source: { file, line }, full, children }: Props) {
  return (
    <button
      type="button"
      className={styles.source}
      title={`Open ${file} at line ${line}`}
      onClick={(event) => {
        event.stopPropagation()
        closeDialogs()
        openSource({ file, line })
      }}
    >
      {children ?? `${full ? file : file.split('/').at(-1)}:${line}`}
    </button>
  )
}
