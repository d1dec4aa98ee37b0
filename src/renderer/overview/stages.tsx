import { ArrowRight } from 'lucide-react'
import type { Stage, StageName } from '../../core/project/stages'
import type { ResultOf } from '../api/types'
import { showOnBoard } from '../board/actions'
import { openSource, refreshFeature, runCommand, selectFeature, showView, write } from '../store'
import { Button, STATUS_ICONS } from '../ui'
import styles from './overview.module.css'

export type Summary = ResultOf<'overview.feature'>

const LABELS: Record<StageName, string> = {
  spec: 'Spec',
  plan: 'Plan',
  checklists: 'Checklists',
  tasks: 'Tasks',
  implementation: 'Implementation',
}

const STATES = {
  missing: { status: 'todo', label: 'not started' },
  started: { status: 'doing', label: 'under way' },
  done: { status: 'done', label: 'done' },
} as const

export function Stages({ stages }: { stages: readonly Stage[] }) {
  return (
    <ol className={styles.stages} aria-label="Stages">
      {stages.map(({ name, state }) => {
        const { status, label } = STATES[state]
        const Icon = STATUS_ICONS[status]
        return (
          <li key={name} title={`${LABELS[name]}: ${label}`}>
            <Icon size={13} role="img" aria-label={label} style={{ color: `var(--status-${status})` }} />
            {LABELS[name]}
          </li>
        )
      })}
    </ol>
  )
}

async function startDocument(feature: string, role: 'spec' | 'plan'): Promise<void> {
  const started = await write('overview.startDocument', { feature, role })
  await refreshFeature()
  if (started) openSource({ file: started.file, line: 1 })
}

function stepOf(
  { path, ready, doing, firstOpen }: Summary,
  { name, state, file }: Stage,
): { label: string; run(): unknown } {
  if (name === 'spec' || name === 'plan') {
    return { label: `Write the ${name}`, run: () => (file ? openSource({ file, line: 1 }) : startDocument(path, name)) }
  }
  if (name === 'tasks') return { label: 'Generate the tasks', run: () => runCommand('generate.tasks') }
  if (name === 'checklists') {
    return state === 'missing'
      ? { label: 'Make a checklist', run: () => runCommand('generate.checklist') }
      : { label: 'Review the checklists', run: () => showView('checklists') }
  }
  const [task] = [...doing, ...ready]
  const shown = task ?? firstOpen
  return {
    label: task?.id ? `${doing.length > 0 ? 'Continue' : 'Start'} ${task.id}` : 'See the open tasks',
    run: () => shown && showOnBoard(shown.key),
  }
}

export function NextStep({ summary }: { summary: Summary }) {
  if (!summary.next) return null
  const { label, run } = stepOf(summary, summary.next)
  async function take() {
    selectFeature(summary.path)
    // Commands act on the selected feature, once it has been read.
    await refreshFeature()
    run()
  }
  return (
    <Button size="small" icon={ArrowRight} onClick={take}>
      {label}
    </Button>
  )
}
