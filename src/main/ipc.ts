import { type BrowserWindow, type IpcMainInvokeEvent, ipcMain } from 'electron'
import { answer } from '../engine/operations'
import type { Session } from '../engine/session'
import { CHANNELS } from '../preload/channels'
import { chooseFolder } from './folders'
import { PAGE_URL } from './page'

/** Connects the window to the engine. Each operation checks its own input. */
export function connectWindow(session: Session, window: BrowserWindow): void {
  const { webContents } = window

  function handle(channel: string, handler: (...args: unknown[]) => Promise<unknown>): void {
    ipcMain.handle(channel, ({ sender, senderFrame }: IpcMainInvokeEvent, ...args) => {
      const isOurPage = sender === webContents && senderFrame?.parent === null && senderFrame.url.startsWith(PAGE_URL)
      if (!isOurPage) throw new Error('Only the Specboard window may use this channel.')
      return handler(...args)
    })
  }

  handle(CHANNELS.call, async (name, input) => JSON.stringify(await answer(session, name, input)))
  handle(CHANNELS.chooseFolder, () => chooseFolder(session, window))
  const unsubscribe = session.subscribe((event) => {
    if (!webContents.isDestroyed()) webContents.send(CHANNELS.event, event)
  })
  window.on('closed', unsubscribe)
}
