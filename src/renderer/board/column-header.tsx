import { Columns3, Ellipsis, FileText, Pencil, Plus } from 'lucide-react'
import { progressOf } from '../../core/model/progress'
import type { Phase } from '../../core/model/task'
import { baseName } from '../../core/text/paths'
import { isReadOnly, openSource, useStore } from '../store'
import { IconButton, InlineText, Menu, MenuItem, openDialog, ProgressBar, Spacer, StatusIcon } from '../ui'
import styles from './column.module.css'
import type { Column } from './columns'
import { NewTaskDialog } from './new-task-dialog'
import { addPhase, renamePhase } from './phase-edits'

export function ColumnHeader({ column }: { column: Column }) {
  if (column.kind === 'status') {
    return (
      <div className={styles.header}>
        <div className={styles.line}>
          <StatusIcon status={column.status} decorative />
          <h2 className={styles.name}>{column.name}</h2>
          <span className={styles.count}>{column.tasks.length}</span>
        </div>
      </div>
    )
  }
  const { total, done, skipped } = progressOf(column.all)
  const title = column.kind === 'phase' ? column.phase.title || column.name : (column.story?.title ?? column.name)
  return (
    <div className={styles.header}>
      <div className={styles.line}>
        <span className="truncate">
          {column.kind === 'phase' ? <PhaseLabel phase={column.phase} /> : (column.story?.id ?? 'Shared work')}
        </span>
        <span className={styles.bar}>
          <ProgressBar value={done + skipped} max={total} label={`Progress of ${column.name}`} />
        </span>
        <span className={styles.count}>
          {done + skipped}/{total}
        </span>
        <Spacer />
        {column.kind === 'phase' && <PhaseActions phase={column.phase} name={column.name} />}
      </div>
      <h2 className={styles.name} title={title}>
        <InlineText text={title} />
      </h2>
    </div>
  )
}

/** A phase of a further task list goes by its file, since its number may repeat one of the main list. */
function PhaseLabel({ phase }: { phase: Phase }) {
  const isFurther = useStore(({ feature }) => phase.file !== feature?.phases[0]?.file)
  return <span title={phase.file}>{isFurther ? baseName(phase.file) : `Phase ${phase.label}`}</span>
}

function PhaseActions({ phase, name }: { phase: Phase; name: string }) {
  const isLocked = useStore((state) => isReadOnly(state.feature, phase))
  return (
    <span className={styles.actions}>
      <Menu align="end" trigger={<IconButton icon={Ellipsis} size="small" label={`Actions for ${name}`} />}>
        <MenuItem icon={Pencil} disabled={isLocked} onSelect={() => renamePhase(phase)}>
          Rename phase…
        </MenuItem>
        <MenuItem icon={Columns3} disabled={isLocked} onSelect={() => addPhase(phase)}>
          Add a phase after this…
        </MenuItem>
        <MenuItem icon={FileText} onSelect={() => openSource(phase)}>
          Show in {baseName(phase.file)}
        </MenuItem>
      </Menu>
      <IconButton
        icon={Plus}
        size="small"
        label={`Add a task to ${name}`}
        disabled={isLocked}
        onClick={() => openDialog(NewTaskDialog, { phase })}
      />
    </span>
  )
}
