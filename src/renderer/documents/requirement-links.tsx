import { useMemo } from 'react'
import type { Feature } from '../../core/model/feature'
import { canonicalId } from '../../core/model/ids'
import type { TraceRow } from '../../core/trace/model'
import { selectTask, useOperation } from '../store'
import { Chip, Dialog, type DialogProps, InlineText, openDialog, StatusIcon } from '../ui'
import styles from './documents.module.css'

export const ID_SHAPE = /\b(?:[A-Z]{1,6}-){0,2}[A-Z]{1,6}-?\d{1,5}[a-z]?\b/g

export interface RequirementLinks {
  has(id: string): boolean
  follow(id: string): void
}

function RequirementTasks({ row, onClose }: DialogProps & { row: TraceRow }) {
  const show = (key: string) => {
    onClose()
    selectTask(key)
  }
  return (
    <Dialog title={`Tasks for ${row.id}`} description={<InlineText text={row.title} />} size="medium" onClose={onClose}>
      {row.tasks.length === 0 && <p>No task covers this yet. Add one on the board, or generate the missing tasks.</p>}
      <ul>
        {row.tasks.map(({ key, id, title, status, via }) => (
          <li key={key}>
            <button type="button" className={styles.task} onClick={() => show(key)}>
              <StatusIcon status={status} />
              <span className="mono muted">{id}</span>
              <span className={styles.title}>
                <InlineText text={title} />
              </span>
              {via !== 'direct' && <Chip>{via === 'story' ? 'Through its story' : 'Likely, by wording'}</Chip>}
            </button>
          </li>
        ))}
      </ul>
    </Dialog>
  )
}

export function useRequirementLinks(feature: Feature): RequirementLinks {
  const { data } = useOperation('trace.read', { feature: feature.path })
  return useMemo(() => {
    const rows = new Map(data?.requirements.map((row) => [canonicalId(row.id), row]))
    return {
      has: (id) => rows.has(canonicalId(id)),
      follow(id) {
        const row = rows.get(canonicalId(id))
        if (row) openDialog(RequirementTasks, { row })
      },
    }
  }, [data])
}
