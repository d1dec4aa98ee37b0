import { Plus } from 'lucide-react'
import { useState } from 'react'
import type { Task, TaskField } from '../../core/model/task'
import { editTask, isReadOnly, useStore } from '../store'
import { Button, Checkbox, InlineText, Markdown, Section } from '../ui'
import { Editable, itemsOf, useCanEdit } from './editable'
import styles from './inspector.module.css'
import { hasDraft, useEditRequest } from './use-draft'

const PARTS = [
  {
    field: 'description',
    title: 'Description',
    content: (task: Task) => <Prose task={task} field="description" title="Description" />,
  },
  { field: 'acceptance', title: 'Acceptance', content: (task: Task) => <Acceptance task={task} /> },
  { field: 'review', title: 'Review', content: (task: Task) => <Review task={task} /> },
  { field: 'notes', title: 'Notes', content: (task: Task) => <Prose task={task} field="notes" title="Notes" /> },
] as const

/** The fields of several lines. Empty ones are only offered; one that has been shown stays, as it may hold a draft. */
export function Details({ task }: { task: Task }) {
  const editable = useStore(({ feature, traits }) => (isReadOnly(feature, task) ? undefined : traits?.fields))
  const [shown, setShown] = useState<TaskField[]>([])
  const filled = PARTS.map(({ field }) => field).filter(
    (field) => (task[field]?.length || hasDraft(task, field)) && !shown.includes(field),
  )
  if (filled.length > 0) setShown([...shown, ...filled])
  const offered = PARTS.filter(({ field }) => editable?.includes(field) && !shown.includes(field))
  function add(field: TaskField) {
    setShown([...shown, field])
    useEditRequest.setState({ field })
  }
  return (
    <>
      {offered.length > 0 && (
        <div className={styles.offers}>
          {offered.map(({ field, title }) => (
            <Button
              key={field}
              variant="ghost"
              size="small"
              icon={Plus}
              aria-label={`Add ${title.toLowerCase()}`}
              onClick={() => add(field)}
            >
              {title}
            </Button>
          ))}
        </div>
      )}
      {PARTS.filter(({ field }) => shown.includes(field)).map(({ field, title, content }) => (
        <Section key={field} title={title}>
          <div className={styles.detail}>{content(task)}</div>
        </Section>
      ))}
    </>
  )
}

function Prose({ task, field, title }: { task: Task; field: 'description' | 'notes'; title: string }) {
  const value = task[field] ?? ''
  return (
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
  )
}

function Acceptance({ task }: { task: Task }) {
  const criteria = task.acceptance ?? []
  return (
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
  )
}

function Review({ task }: { task: Task }) {
  const checks = task.review ?? []
  const canEdit = useCanEdit(task, 'review')
  const ticked = new Set(checks.filter((check) => check.checked).map((check) => check.text))
  const parse = (lines: string) => ({ review: itemsOf(lines).map((text) => ({ text, checked: ticked.has(text) })) })
  return (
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
  )
}
