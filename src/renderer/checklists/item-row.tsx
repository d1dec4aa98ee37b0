import { CircleX, GripVertical } from 'lucide-react'
import type { ChecklistItem } from '../../core/model/checklist'
import { Checkbox, Chip, InlineText } from '../ui'
import styles from './list.module.css'
import { selectItem } from './state'
import { Tags } from './tags'
import type { Judge } from './use-checklists'
import { useDrag } from './use-drag'

interface Props {
  item: ChecklistItem
  isSelected: boolean
  judge: Judge
  onEdit(): void
}

export function ItemRow({ item, isSelected, judge, onEdit }: Props) {
  const { id, question, state, note, remark } = item
  return (
    <div {...useDrag(item)} className={styles.row} data-selected={isSelected || undefined} data-state={state}>
      <GripVertical size={14} aria-hidden className={styles.grip} />
      <Checkbox
        aria-label={`${id} ${question}`.trim()}
        tabIndex={-1}
        checked={state === 'pass'}
        onChange={(isTicked) => {
          selectItem(item.key)
          judge(item, isTicked ? 'pass' : 'pending')
        }}
      />
      <button
        type="button"
        className={styles.body}
        tabIndex={isSelected ? 0 : -1}
        data-entry={isSelected || undefined}
        aria-current={isSelected}
        onClick={() => selectItem(item.key)}
        onDoubleClick={onEdit}
      >
        <span className={styles.question}>
          {id && <span className={styles.id}>{id} </span>}
          <InlineText text={question} />
        </span>
        <span className={styles.tags}>
          {state === 'fail' ? (
            <Chip tone="danger" icon={CircleX}>
              Failed
            </Chip>
          ) : null}
          <Tags {...item} />
        </span>
        <span className="visually-hidden">{state === 'fail' ? '' : state === 'pass' ? 'Passed' : 'Pending'}</span>
        {(note || remark) && (
          <span className={styles.note}>
            <InlineText text={[remark, note].filter(Boolean).join('\n')} />
          </span>
        )}
      </button>
    </div>
  )
}
