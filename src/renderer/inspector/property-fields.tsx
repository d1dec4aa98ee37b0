import type { ReactNode } from 'react'
import { REVERT_CLASSES, type Task } from '../../core/model/task'
import { editTask } from '../store'
import { Chip, InlineText, PathText, Select } from '../ui'
import { Editable, itemsOf, useCanEdit } from './editable'
import styles from './inspector.module.css'

export function Property({ name, children }: { name: string; children: ReactNode }) {
  return (
    <>
      <dt>{name}</dt>
      <dd>{children}</dd>
    </>
  )
}

export function Chips({ items }: { items: string[] }) {
  return (
    <span className={styles.chips}>
      {[...new Set(items)].map((item) => (
        <Chip key={item} title={item}>
          {item}
        </Chip>
      ))}
    </span>
  )
}

function Paths({ paths }: { paths: string[] }) {
  return [...new Set(paths)].map((path) => (
    <p key={path} className={styles.path}>
      <PathText path={path} />
    </p>
  ))
}

interface FieldProps<Field> {
  task: Task
  field: Field
  name: string
}

export function TextProperty({ task, field, name }: FieldProps<'type' | 'commit' | 'blockedReason'>) {
  const value = task[field] ?? ''
  if (!useCanEdit(task, field) && !value) return null
  return (
    <Property name={name}>
      <Editable task={task} field={field} label={name} value={value} parse={(text) => ({ [field]: text })}>
        <InlineText text={value} />
      </Editable>
    </Property>
  )
}

export function ListProperty({ task, field, name }: FieldProps<'files' | 'refs' | 'dependsOn'>) {
  const items = task[field]
  if (!useCanEdit(task, field) && items.length === 0) return null
  // A path may hold a comma.
  const isPaths = field === 'files'
  const parse = (text: string) => ({ [field]: itemsOf(text, isPaths ? '\n' : /[,\n]/) })
  return (
    <Property name={name}>
      <Editable
        task={task}
        field={field}
        label={name}
        value={items.join(isPaths ? '\n' : ', ')}
        parse={parse}
        hint={isPaths ? 'One a line' : undefined}
      >
        {isPaths ? <Paths paths={items} /> : <Chips items={items} />}
      </Editable>
    </Property>
  )
}

export function RevertProperty({ task }: { task: Task }) {
  const { revert } = task
  const canEdit = useCanEdit(task, 'revert')
  if (!canEdit && !revert) return null
  const options = REVERT_CLASSES.map((value) => ({ value, label: value }))
  return (
    <Property name="Revert">
      <Select
        aria-label="Revert class"
        disabled={!canEdit}
        value={revert?.class ?? ''}
        options={revert ? options : [{ value: '' as const, label: 'Not stated' }, ...options]}
        onChange={(value) => value && editTask(task, { revert: { class: value, note: revert?.note ?? '' } })}
      />
      {revert && (
        <Editable
          task={task}
          field="revert"
          label="Revert note"
          value={revert.note}
          parse={(note) => ({ revert: { class: revert.class, note } })}
        >
          <InlineText text={revert.note} />
        </Editable>
      )}
    </Property>
  )
}
