import { app, BrowserWindow, dialog } from 'electron'
import { reportOf } from '../core/model/errors'
import { callerOf } from '../engine/operations'
import type { Session } from '../engine/session'

/** The first folder is opened before there is a window. */
function withWindow(use: (window: BrowserWindow) => unknown): void {
  const [window] = BrowserWindow.getAllWindows()
  if (window) use(window)
  else app.once('browser-window-created', (_event, created) => created.once('ready-to-show', () => use(created)))
}

export async function openFolder(session: Session, folder: string): Promise<void> {
  try {
    await callerOf(session)('app.open', { folder })
  } catch (error) {
    // Not awaited, and not `showErrorBox`, which would hold up the window and the engine until it is closed.
    const options = {
      type: 'error',
      message: 'The folder could not be opened',
      detail: reportOf(error).message,
    } as const
    withWindow((window) => dialog.showMessageBox(window, options))
  }
}

export async function chooseFolder(session: Session, window: BrowserWindow): Promise<void> {
  const { filePaths } = await dialog.showOpenDialog(window, {
    title: 'Open Folder',
    properties: ['openDirectory', 'createDirectory'],
  })
  if (filePaths[0]) await openFolder(session, filePaths[0])
}
