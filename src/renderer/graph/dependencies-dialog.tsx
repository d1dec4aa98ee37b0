import { Plus, Trash2 } from 'lucide-react'
import { useMemo, useState } from 'react'
import { isTask, nameOf } from '../../core/graph'
import { type ErrorReport, reportOf } from '../../core/model/errors'
import type { Task } from '../../core/model/task'
import { selectedTask, useStore } from '../store'
import {
  Button,
  Dialog,
  type DialogProps,
  ErrorNotice,
  Field,
  IconButton,
  InlineText,
  SearchInput,
  SourceLink,
  StatusIcon,
} from '../ui'
import styles from './dependencies-dialog.module.css'
import { addDependency, removeDependency } from './dependency-edits'

const MOST_OFFERED = 6

function Summary({ task }: { task: Task }) {
  return (
    <>
      <StatusIcon status={task.status} />
      <span className="mono">{nameOf(task)}</span>
      <span className={`truncate ${styles.title}`}>
        <InlineText text={task.title} />
      </span>
    </>
  )
}

/** Does by keyboard what drawing and deleting an edge do by pointer. */
export default function DependenciesDialog({ onClose }: DialogProps) {
  const task = useStore(selectedTask)
  const graph = useStore((state) => state.graph)
  const [query, setQuery] = useState('')
  const [error, setError] = useState<ErrorReport>()
  const stated = useMemo(() => {
    const own = graph?.links.filter(
      ({ kind, to }) => kind === 'stated' && to.some((end) => isTask(end) && end.key === task?.key),
    )
    return new Map(
      own?.toReversed().flatMap(({ from, file, line }) => from.filter(isTask).map((on) => [on, { file, line }])),
    )
  }, [graph, task])
  if (!task || !graph) return null

  const words = query.trim().toLowerCase()
  const others = words ? graph.tasks.filter((other) => other.key !== task.key && !stated.has(other)) : []
  const matches = (field: 'id' | 'title') => others.filter((other) => other[field].toLowerCase().includes(words))
  const offered = [...new Set([...matches('id'), ...matches('title')])].slice(0, MOST_OFFERED)
  const change = (on: Task, write: typeof addDependency) =>
    write(task, on).then(
      () => {
        setError(undefined)
        setQuery('')
      },
      (thrown) => setError(reportOf(thrown)),
    )

  return (
    <Dialog
      title={`Dependencies of ${nameOf(task)}`}
      description="What the file states that this task waits for."
      size="medium"
      footer={<Button onClick={onClose}>Done</Button>}
      onClose={onClose}
      onSubmit={() => offered[0] && change(offered[0], addDependency)}
    >
      <Field label="Add a prerequisite">
        <SearchInput
          autoFocus
          placeholder="ID or words of a task"
          value={query}
          onChange={(event) => setQuery(event.target.value)}
        />
      </Field>
      {error && <ErrorNotice error={error} />}
      <ul className={styles.list}>
        {offered.map((other) => (
          <li key={other.key}>
            <Summary task={other} />
            <Button
              size="small"
              icon={Plus}
              aria-label={`Add ${nameOf(other)}`}
              onClick={() => change(other, addDependency)}
            >
              Add
            </Button>
          </li>
        ))}
        {words && offered.length === 0 && <li className="muted">No other task matches.</li>}
        {!words &&
          [...stated].map(([on, source]) => (
            <li key={on.key}>
              <Summary task={on} />
              <SourceLink source={source} />
              <IconButton
                size="small"
                icon={Trash2}
                label={`Remove ${nameOf(on)}`}
                onClick={() => change(on, removeDependency)}
              />
            </li>
          ))}
        {!words && stated.size === 0 && (
          <li className="muted">None is stated, so only its place in the file orders it.</li>
        )}
      </ul>
    </Dialog>
  )
}
