import { type MenuItemConstructorOptions as Item, Menu } from 'electron'
import type { Session } from '../engine/session'
import { readSettings } from '../engine/settings'
import { openFolder } from './folders'

const VIEWS = ['Board', 'Graph', 'Checklists', 'Documents', 'Trace', 'History']
const SEPARATOR: Item = { type: 'separator' }
const isMac = process.platform === 'darwin'

export function installMenu(session: Session): void {
  // The page handles the keys itself, as it must in a browser, so the menu only shows them.
  const command = (label: string, id: string, accelerator?: string): Item => ({
    id,
    label,
    accelerator,
    registerAccelerator: false,
    click: () => session.emit({ type: 'command', id }),
  })
  const recent = readSettings().recentFolders.map(
    (folder): Item => ({ label: folder.replaceAll('&', '&&'), click: () => openFolder(session, folder) }),
  )
  const template: Item[] = [
    ...(isMac ? [{ role: 'appMenu' } as const] : []),
    {
      label: '&File',
      submenu: [
        command('New Feature…', 'project.newFeature'),
        SEPARATOR,
        command('Open Folder…', 'folder.open', 'CmdOrCtrl+O'),
        { id: 'recent', label: 'Open Recent', enabled: recent.length > 0, submenu: recent },
        SEPARATOR,
        { role: isMac ? 'close' : 'quit' },
      ],
    },
    {
      label: '&Edit',
      submenu: [
        command('Undo', 'edit.undo', 'CmdOrCtrl+Z'),
        command('Redo', 'edit.redo', 'CmdOrCtrl+Shift+Z'),
        SEPARATOR,
        { role: 'cut' },
        { role: 'copy' },
        { role: 'paste' },
        { role: 'selectAll' },
      ],
    },
    {
      label: '&View',
      submenu: [
        command('Command Palette…', 'palette.open', 'CmdOrCtrl+K'),
        SEPARATOR,
        ...VIEWS.map((view, index) => command(view, `view.${view.toLowerCase()}`, `CmdOrCtrl+${index + 1}`)),
        SEPARATOR,
        { role: 'resetZoom' },
        { role: 'zoomIn' },
        { role: 'zoomOut' },
        { role: 'togglefullscreen' },
      ],
    },
    {
      label: '&Plan',
      submenu: [
        command('Generate Tasks…', 'generate.tasks'),
        command('Generate Checklist…', 'generate.checklist'),
        command('Resolve Gaps…', 'checklists.gaps'),
        SEPARATOR,
        command('Complete and Commit…', 'commit.task'),
        command('Revert Task…', 'revert.task'),
      ],
    },
    { role: 'windowMenu' },
    { role: 'help', submenu: [command('Keyboard Shortcuts', 'help.shortcuts'), { role: 'toggleDevTools' }] },
  ]
  Menu.setApplicationMenu(Menu.buildFromTemplate(template))
}
