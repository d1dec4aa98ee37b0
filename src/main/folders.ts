import { type BrowserWindow, dialog } from 'electron'
import { reportOf } from '../core/model/errors'
import { callerOf } from '../engine/operations'
import type { Session } from '../engine/session'

export async function openFolder(session: Session, folder: string): Promise<void> {
  try {
    await callerOf(session)('app.open', { folder })
  } catch (error) {
    dialog.showErrorBox('The folder could not be opened', reportOf(error).message)
  }
}

export async function chooseFolder(session: Session, window: BrowserWindow): Promise<void> {
  const { filePaths } = await dialog.showOpenDialog(window, {
    title: 'Open Folder',
    properties: ['openDirectory', 'createDirectory'],
  })
  if (filePaths[0]) await openFolder(session, filePaths[0])
}
