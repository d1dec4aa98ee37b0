import { Handle, type Node, type NodeProps, Position } from '@xyflow/react'
import { ChevronDown, ChevronRight, Flame, RefreshCcw } from 'lucide-react'
import { memo } from 'react'
import { labelOf } from '../../core/graph/export'
import { phaseName } from '../../core/model/find'
import { isFinished } from '../../core/model/task'
import { selectTask, useStore } from '../store'
import { Chip, classes, ProgressBar, StatusIcon } from '../ui'
import styles from './boxes.module.css'
import type { Light } from './lighting'
import type { Box } from './scene'
import { setOpen } from './view-state'

export type BoxData<Type extends Box['type'] = Box['type']> = {
  box: Extract<Box, { type: Type }>
  light?: Light
  /** How many of its tasks can start now. */
  ready: number
  /** Tab reaches one task, and the arrow keys the others. */
  isTabStop: boolean
}

type Props<Type extends Box['type']> = NodeProps<Node<BoxData<Type>>>

const RELATIONS: Partial<Record<Light, string>> = {
  before: 'comes before the selected task',
  after: 'comes after the selected task',
  mvp: 'in the MVP',
}

function Ports({ isConnectable = false }) {
  const className = isConnectable ? styles.port : styles.idlePort
  return (
    <>
      <Handle type="target" position={Position.Top} isConnectable={isConnectable} className={className} />
      <Handle type="source" position={Position.Bottom} isConnectable={isConnectable} className={className} />
    </>
  )
}

function TaskBox({ data: { box, light, ready, isTabStop } }: Props<'task'>) {
  const { task, isCritical, isInCycle } = box
  const title = labelOf(task.title, 160)
  const notes = [isCritical && 'on the critical path', isInCycle && 'in a cycle', light && RELATIONS[light]]
  return (
    <>
      <button
        type="button"
        className={classes(styles.task, isCritical && styles.critical, isInCycle && styles.cyclic)}
        data-box={box.id}
        data-light={light}
        data-status={task.status}
        data-entry={isTabStop || undefined}
        tabIndex={isTabStop ? 0 : -1}
        title={title}
        aria-pressed={light === 'selected'}
        onClick={() => selectTask(task.key)}
      >
        <span className={styles.head}>
          <StatusIcon status={task.status} size={13} />
          <span className={styles.id}>{task.id || `line ${task.line}`}</span>
          {task.parallel && <span className={styles.detail}>[P]</span>}
          <span className={styles.marks}>
            {ready > 0 && <span className={styles.ready}>Ready</span>}
            {isInCycle && <RefreshCcw size={12} className={styles.cycleMark} aria-hidden />}
            {isCritical && <Flame size={12} className={styles.criticalMark} aria-hidden />}
          </span>
        </span>
        <span className={styles.title}>{title}</span>
        <span className="visually-hidden">{notes.filter(Boolean).join(', ')}</span>
      </button>
      <Ports isConnectable />
    </>
  )
}

function PhaseBox({ data: { box, light, ready } }: Props<'phase'>) {
  const { id, cluster, isOpen } = box
  const name = labelOf(phaseName(cluster.phase), 160) || 'Tasks'
  const finished = cluster.tasks.filter(isFinished).length
  const Chevron = isOpen ? ChevronDown : ChevronRight
  return (
    <div className={isOpen ? styles.openPhase : styles.closedPhase} data-light={isOpen ? undefined : light}>
      <button
        type="button"
        className={styles.phaseName}
        data-box={id}
        title={name}
        aria-expanded={isOpen}
        onClick={() => setOpen(useStore.getState().featurePath ?? '', { [id]: !isOpen })}
      >
        <Chevron size={14} aria-hidden />
        <span className="truncate">{name}</span>
      </button>
      <div className={styles.progress}>
        <ProgressBar value={finished} max={cluster.tasks.length} label={`Progress of ${name}`} />
        <span>
          {finished}/{cluster.tasks.length}
        </span>
        {ready > 0 && <Chip tone="success">{ready} ready</Chip>}
      </div>
      <Ports />
    </div>
  )
}

function FrameBox() {
  return (
    <div className={styles.frame}>
      <Ports />
    </div>
  )
}

export const BOX_TYPES = { task: memo(TaskBox), phase: memo(PhaseBox), frame: memo(FrameBox) }
