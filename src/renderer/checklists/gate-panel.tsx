import type { Feature } from '../../core/model/feature'
import { CommandButton } from '../shell/command-button'
import { Panel } from '../shell/panel'
import { showView, useOperation } from '../store'
import { ErrorNotice } from '../ui'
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
    <Panel
      title="Gate"
      summary="It passes when no item is failed or pending."
      actions={<CommandButton command="generate.checklist" compacts />}
    >
      <div className={styles.panel}>
        {error && <ErrorNotice error={error} />}
        {gate?.checklists.length === 0 && <p className="muted">This feature has no checklists, so the gate passes.</p>}
        {gate && gate.checklists.length > 0 && <GateTable gate={gate} onOpen={review} />}
      </div>
    </Panel>
  )
}
