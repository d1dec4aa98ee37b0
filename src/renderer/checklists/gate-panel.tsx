import { X } from 'lucide-react'
import type { Feature } from '../../core/model/feature'
import { CommandButton } from '../shell/command-button'
import { showView, togglePanel, useOperation } from '../store'
import { ErrorNotice, IconButton, Spacer, Toolbar } from '../ui'
import styles from './gate.module.css'
import { GateTable } from './gate-table'
import { showChecklist } from './state'

function review(file: string): void {
  showChecklist(file)
  showView('checklists')
}

export default function GatePanel({ feature }: { feature: Feature }) {
  const { data: gate, error } = useOperation('checklists.gate', { feature: feature.path })
  return (
    <>
      <Toolbar>
        <h2>Gate</h2>
        <span className="muted">It passes when no checklist item is failed or pending.</span>
        <Spacer />
        <CommandButton command="generate.checklist" size="small" />
        <IconButton icon={X} label="Close the gate" size="small" onClick={() => togglePanel('gate')} />
      </Toolbar>
      <div className={styles.panel}>
        {error && <ErrorNotice error={error} />}
        {gate?.checklists.length === 0 && <p className="muted">This feature has no checklists, so the gate passes.</p>}
        {gate && gate.checklists.length > 0 && <GateTable gate={gate} onOpen={review} />}
      </div>
    </>
  )
}
