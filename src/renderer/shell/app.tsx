import { FolderX } from 'lucide-react'
import { lazy, useEffect } from 'react'
import { useConnection } from '../api'
import { refreshAll, useStore } from '../store'
import { Button, EmptyState, ErrorNotice, Notice, Spinner } from '../ui'
import { DialogHost } from '../ui/dialog-host'
import { Mount } from '../ui/mount'
import { ToastHost } from '../ui/toast'
import styles from './app.module.css'
import { CommandButton } from './command-button'
import { Home } from './contributions'
import { FeaturePage } from './feature-page'
import { Pane } from './mount'
import { Sidebar } from './sidebar'
import { StatusLine } from './status-line'

const Welcome = lazy(() => import('./welcome'))

export function App() {
  const isConnected = useConnection((state) => state.isConnected)
  const title = useStore(({ feature, folder }) =>
    [feature?.title, folder?.name, 'Specboard'].filter(Boolean).join(' – '),
  )
  useEffect(() => {
    document.title = title
  }, [title])
  return (
    <div className={styles.window}>
      {!isConnected && (
        <div className={styles.banner}>
          <Notice tone="warning">
            The connection to Specboard is lost, so edits cannot be saved. Your files are safe. This page reconnects by
            itself; if <code>specboard serve</code> was started anew, open the address that it printed.
          </Notice>
        </div>
      )}
      <Pane name="The window">
        <Content />
      </Pane>
      <DialogHost />
      <ToastHost />
    </div>
  )
}

function Content() {
  const isLoaded = useStore((state) => state.isLoaded)
  const hasFolder = useStore((state) => state.folder !== null)
  const startError = useStore((state) => (state.isLoaded ? null : state.loadError))
  const root = useStore((state) => state.folder?.root)
  const hasSidebar = useStore((state) => state.hasSidebar)
  // Only a feature's header has the button that brings the sidebar back.
  const hasHeader = useStore((state) => state.featurePath !== null && !state.loadError)
  if (startError) {
    return (
      <main className={styles.notices}>
        <ErrorNotice error={startError} actions={<Button onClick={refreshAll}>Try again</Button>} />
      </main>
    )
  }
  if (!isLoaded) return <Spinner fill label="Opening…" />
  if (!hasFolder) return <Mount component={Welcome} props={{}} />
  return (
    <div key={root} className={styles.workspace}>
      {(hasSidebar || !hasHeader) && <Sidebar />}
      <main className={styles.main}>
        <Page />
      </main>
      <StatusLine />
    </div>
  )
}

function Page() {
  const missingRoot = useStore(({ folder }) => (folder?.isMissing ? folder.root : null))
  const featurePath = useStore((state) => state.featurePath)
  if (missingRoot) {
    const actions = (
      <>
        <Button onClick={refreshAll}>Look again</Button>
        <CommandButton command="folder.open" variant="primary" />
      </>
    )
    return (
      <EmptyState icon={FolderX} title="This folder is no longer there" actions={actions}>
        <code>{missingRoot}</code> was moved, deleted or unmounted. Specboard changed nothing, and carries on when the
        folder is back.
      </EmptyState>
    )
  }
  if (featurePath !== null) return <FeaturePage key={featurePath} path={featurePath} />
  return <Pane name="The overview">{Home && <Mount component={Home} props={{}} fallback={<Spinner fill />} />}</Pane>
}
