import { Keyboard } from 'lucide-react'
import { runCommand, useStore } from '../store'
import { Spacer, StatusButton } from '../ui'
import styles from './app.module.css'
import { statusItems } from './contributions'
import { Slots } from './mount'

export function StatusLine() {
  const feature = useStore((state) => state.feature)
  const isMissing = useStore((state) => state.folder?.isMissing)
  return (
    <footer className={styles.status}>
      {!isMissing && <Slots slots={statusItems} props={{ feature }} />}
      <Spacer />
      <StatusButton onClick={() => runCommand('help.shortcuts')}>
        <Keyboard size={13} aria-hidden />
        Shortcuts
      </StatusButton>
    </footer>
  )
}
