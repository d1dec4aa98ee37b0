import type { ReactNode } from 'react'
import type { Task, TaskField } from '../../core/model/task'
import { editTask } from '../store'
import { Checkbox, InlineText, Markdown, Section } from '../ui'
import { Editable, itemsOf, useCanEdit } from './editable'
import styles from './inspector.module.css'

/** The fields of several lines. */
export function Details({ task }: { task: Task }) {
  return (
    <>
      <Prose task={task} field="description" title="Description" />
      <Acceptance task={task} />
      <Review task={task} />
      <Prose task={task} field="notes" title="Notes" />
    </>
  )
}

function Detail({
  task,
  field,
  title,
  children,
}: {
  task: Task
  field: TaskField
  title: string
  children: ReactNode
}) {
  if (!useCanEdit(task, field) && String(task[field] ?? '') === '') return null
  return (
    <Section title={title}>
      <div className={styles.detail}>{children}</div>
    </Section>
  )
}

function Prose({ task, field, title }: { task: Task; field: 'description' | 'notes'; title: string }) {
  const value = task[field] ?? ''
  return (
    <Detail task={task} field={field} title={title}>
      <Editable
        task={task}
        field={field}
        label={title}
        value={value}
        parse={(text) => ({ [field]: text })}
        hint="Markdown"
      >
        <Markdown text={value} />
      </Editable>
    </Detail>
  )
}

function Acceptance({ task }: { task: Task }) {
  const criteria = task.acceptance ?? []
  return (
    <Detail task={task} field="acceptance" title="Acceptance">
      <Editable
        task={task}
        field="acceptance"
        label="Acceptance"
        value={criteria.join('\n')}
        parse={(text) => ({ acceptance: itemsOf(text) })}
        hint="One criterion a line"
      >
        <ul className={styles.criteria}>
          {criteria.map((text, index) => (
            <li key={index}>
              <InlineText text={text} />
            </li>
          ))}
        </ul>
      </Editable>
    </Detail>
  )
}

function Review({ task }: { task: Task }) {
  const checks = task.review ?? []
  const canEdit = useCanEdit(task, 'review')
  const ticked = new Set(checks.filter((check) => check.checked).map((check) => check.text))
  const parse = (lines: string) => ({ review: itemsOf(lines).map((text) => ({ text, checked: ticked.has(text) })) })
  return (
    <Detail task={task} field="review" title="Review">
      <Editable
        task={task}
        field="review"
        label="Review checks"
        value={checks.map((check) => check.text).join('\n')}
        parse={parse}
        hint="One check a line"
      >
        <div className={styles.checks}>
          {checks.map(({ text, checked }, index) => (
            <Checkbox
              key={index}
              checked={checked}
              disabled={!canEdit}
              onChange={(now) => editTask(task, { review: checks.with(index, { text, checked: now }) })}
            >
              <InlineText text={text} />
            </Checkbox>
          ))}
        </div>
      </Editable>
    </Detail>
  )
}
