import { ChevronsUpDown, Folder, GitBranch, LayoutDashboard, Plus, Search } from 'lucide-react'
import { runCommand, selectFeature, useStore, write } from '../store'
import { IconButton, Kbd, Menu, MenuItem, MenuLabel, MenuSeparator, Spacer } from '../ui'
import { CommandItem } from './command-button'
import { FeatureList } from './feature-list'
import { folderName } from './folder-name'
import styles from './sidebar.module.css'

export function Sidebar() {
  const isHome = useStore((state) => state.featurePath === null)
  return (
    <nav className={styles.sidebar} aria-label="Folder and features">
      <FolderMenu />
      <button type="button" className={styles.entry} onClick={() => runCommand('palette.open')}>
        <Search size={14} aria-hidden />
        Search
        <Spacer />
        <Kbd shortcut="Mod+K" />
      </button>
      <button
        type="button"
        className={styles.entry}
        aria-current={isHome && 'page'}
        onClick={() => selectFeature(null)}
      >
        <LayoutDashboard size={14} aria-hidden />
        Overview
      </button>
      <div className={styles.heading}>
        <h2>Features</h2>
        <IconButton icon={Plus} size="small" label="New feature" onClick={() => runCommand('project.newFeature')} />
      </div>
      <FeatureList />
    </nav>
  )
}

function FolderMenu() {
  const folder = useStore((state) => state.folder)
  const recentFolders = useStore((state) => state.recentFolders)
  if (!folder) return null
  const others = recentFolders.filter((path) => path !== folder.root)
  const trigger = (
    <button type="button" className={styles.folder} title={folder.root}>
      <span className={styles.initial} aria-hidden>
        {[...folder.name][0]}
      </span>
      <span className={styles.folderText}>
        <strong className="truncate">{folder.name}</strong>
        <span className={styles.branch}>
          {folder.isRepository && <GitBranch size={11} aria-hidden />}
          <span className="truncate">
            {folder.isRepository ? (folder.branch ?? 'Detached HEAD') : 'No git repository'}
          </span>
        </span>
      </span>
      <ChevronsUpDown size={14} aria-hidden />
    </button>
  )
  return (
    <Menu trigger={trigger}>
      <CommandItem command="folder.open" />
      <CommandItem command="folder.sample" />
      <CommandItem command="folder.rescan" />
      {others.length > 0 && <MenuSeparator />}
      {others.length > 0 && <MenuLabel>Recent folders</MenuLabel>}
      {others.map((path) => (
        <MenuItem key={path} icon={Folder} onSelect={() => write('app.open', { folder: path })}>
          {folderName(path)}
          <span className="muted truncate">{path}</span>
        </MenuItem>
      ))}
    </Menu>
  )
}
