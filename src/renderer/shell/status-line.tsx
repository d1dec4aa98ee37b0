import { Keyboard } from 'lucide-react'
import { runCommand, useStore } from '../store'
import { Spacer, Spinner, StatusButton } from '../ui'
import styles from './app.module.css'
import { statusItems } from './contributions'
import { Slots } from './mount'

export function StatusLine() {
  const feature = useStore((state) => state.feature)
  const isMissing = useStore((state) => state.folder?.isMissing)
  const isWorking = useStore((state) => state.pendingWrites > 0)
  return (
    <footer className={styles.status}>
      {!isMissing && <Slots slots={statusItems} props={{ feature }} />}
      <Spacer />
      {isWorking && <Spinner label="Working…" />}
      <StatusButton onClick={() => runCommand('help.shortcuts')}>
        <Keyboard size={13} aria-hidden />
        Shortcuts
      </StatusButton>
    </footer>
  )
}
