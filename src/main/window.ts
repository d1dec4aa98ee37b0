import { BrowserWindow, nativeTheme, screen } from 'electron'
import { installedPath } from '../engine/installation'
import { readSettings, type Settings, updateSettings } from '../engine/settings'
import { PAGE_URL } from './page'

/** The remembered place, unless its screen has since been unplugged. */
function visibleBounds(saved: Settings['window']) {
  if (!saved) return { width: 1440, height: 900 }
  const { x, y, width, height } = saved
  const isVisible = screen
    .getAllDisplays()
    .some(
      ({ workArea: area }) =>
        x < area.x + area.width && x + width > area.x && y < area.y + area.height && y + height > area.y,
    )
  return isVisible ? { x, y, width, height } : { width, height }
}

export function createWindow(): BrowserWindow {
  const saved = readSettings().window
  const window = new BrowserWindow({
    ...visibleBounds(saved),
    minWidth: 800,
    minHeight: 520,
    title: 'Specboard',
    icon: installedPath('resources', 'icon.png'),
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#16171a' : '#ffffff',
    webPreferences: {
      preload: installedPath('out', 'preload', 'preload.js'),
      contextIsolation: true,
      sandbox: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  })
  if (saved?.maximized) window.maximize()
  window.on('close', () => {
    updateSettings(() => ({ window: { ...window.getNormalBounds(), maximized: window.isMaximized() } }))
  })
  // Files and unsaved text are on disk, so a page that crashed loses nothing by loading again.
  window.webContents.on('render-process-gone', (_event, { reason }) => {
    if (reason === 'crashed' || reason === 'oom') window.reload()
  })
  void window.loadURL(PAGE_URL)
  return window
}
