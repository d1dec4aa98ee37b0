import { Ellipsis, X } from 'lucide-react'
import { type KeyboardEvent, useRef } from 'react'
import type { Feature } from '../../core/model/feature'
import type { Task } from '../../core/model/task'
import { focusCard } from '../board/board-state'
import { isDeleteKey } from '../board/card-keys'
import { inspectorSections } from '../shell/contributions'
import { Slots } from '../shell/mount'
import { runCommand, selectedTask, selectTask, useStore } from '../store'
import { IconButton, InlineText, isTextField, Menu, Notice, Section, SourceLink, Spacer, StatusIcon } from '../ui'
import { Details } from './details'
import { Editable } from './editable'
import styles from './inspector.module.css'
import { Properties } from './properties'
import { Relations } from './relations'
import { TaskButtons, TaskMenuItems } from './task-commands'

/** Mount it anew for each selection: it keeps its task, and what was typed, when the file loses that task. */
export function Inspector({ feature }: { feature: Feature }) {
  const current = useStore(selectedTask)
  const lastSeen = useRef(current)
  lastSeen.current = current ?? lastSeen.current
  const task = lastSeen.current
  if (!task) return null

  const close = () => {
    selectTask(null)
    if (useStore.getState().view === 'board') focusCard(task.key)
  }
  function onKeyDown(event: KeyboardEvent) {
    if (event.defaultPrevented || isTextField(event.target)) return
    if (event.key === 'Escape') close()
    else if (isDeleteKey(event)) runCommand('task.delete')
  }
  return (
    <aside id="inspector" tabIndex={-1} className={styles.inspector} aria-label="Inspector" onKeyDown={onKeyDown}>
      <div className={styles.bar}>
        <StatusIcon status={task.status} />
        <h2 className="truncate">{task.id || 'Task'}</h2>
        <Spacer />
        {current && (
          <Menu align="end" trigger={<IconButton icon={Ellipsis} label="Task actions" />}>
            <TaskMenuItems />
          </Menu>
        )}
        <IconButton icon={X} label="Close the inspector" shortcut="Escape" onClick={close} />
      </div>
      <div className={styles.content}>
        <div className={styles.top}>
          {!current && <Notice tone="warning">This task is no longer in the file. This is how it last read.</Notice>}
          <div className={styles.title}>
            <Editable task={task} field="title" label="Title" value={task.title} parse={(title) => ({ title })}>
              <InlineText text={task.title} />
            </Editable>
          </div>
          <div className={styles.commands}>
            <TaskButtons isDone={task.status === 'done'} />
          </div>
          <Properties feature={feature} task={task} />
        </div>
        <Details task={task} />
        {current && <Relations task={task} />}
        {current && <Slots slots={inspectorSections} props={{ feature, task }} />}
        <Source task={task} />
      </div>
    </aside>
  )
}

function outdented(text: string): string {
  const indent = /^[ \t]*/.exec(text)?.[0] ?? ''
  return `\n${text}`.replaceAll(`\n${indent}`, '\n').trim()
}

function Source({ task }: { task: Task }) {
  return (
    <Section title="In the file" actions={<SourceLink source={task} />}>
      <pre className={styles.source}>{outdented(task.text)}</pre>
    </Section>
  )
}
