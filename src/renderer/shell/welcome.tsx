import { Folder } from 'lucide-react'
import logo from '../../../resources/icon.svg'
import { useStore, write } from '../store'
import { Spinner } from '../ui'
import { CommandButton } from './command-button'
import { folderName } from './folder-name'
import styles from './welcome.module.css'

export default function Welcome() {
  const recentFolders = useStore((state) => state.recentFolders)
  const isOpening = useStore((state) => state.pendingWrites > 0)
  return (
    <main className={styles.welcome}>
      <img src={logo} alt="" width={64} height={64} />
      <h1>Welcome to Specboard</h1>
      <p className="muted">
        Open a repository to plan, order, review and commit the work in its specs and task lists. Your files are the
        only store: nothing is imported, and nothing leaves this machine.
      </p>
      <div className={styles.actions}>
        <CommandButton command="folder.open" variant="primary" />
        <CommandButton command="folder.sample" />
      </div>
      {isOpening && <Spinner label="Opening…" />}
      {recentFolders.length > 0 && (
        <section className={styles.recent}>
          <h2 className="muted">Recent folders</h2>
          {recentFolders.map((folder) => (
            <button key={folder} type="button" title={folder} onClick={() => write('app.open', { folder })}>
              <Folder size={14} aria-hidden />
              <strong>{folderName(folder)}</strong>
              <span className="muted truncate">{folder}</span>
            </button>
          ))}
        </section>
      )}
    </main>
  )
}
