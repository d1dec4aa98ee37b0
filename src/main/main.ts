import { resolve } from 'node:path'
import { app } from 'electron'
import { dataPath } from '../engine/data-folder'
import { defaultFolder, WINDOW_SHOWN } from '../engine/launch'
import { keepHeapSmall } from '../engine/memory'
import { Session } from '../engine/session'
import { openFolder } from './folders'
import { connectWindow } from './ipc'
import { installMenu } from './menu'
import { confinePages, declarePageScheme, servePage } from './page'
import { createWindow } from './window'

/** In `electron . <folder>` the app's own path comes first; an installed app has only the folder. */
function folderArgument(): string | undefined {
  const paths = process.argv.slice(1).filter((argument) => !argument.startsWith('-'))
  const typed = paths[process.defaultApp ? 1 : 0]
  return typed === undefined ? undefined : resolve(typed)
}

async function start(): Promise<void> {
  const session = new Session({ watch: true })
  const folder = folderArgument() ?? (await defaultFolder())
  await app.whenReady()
  confinePages()
  servePage()
  await openFolder(session, folder)
  const window = createWindow()
  connectWindow(session, window)
  installMenu(session)
  session.subscribe((event) => {
    // After the turn in which the folder joins the recent ones.
    if (event.type === 'folder') setImmediate(() => installMenu(session))
  })
  window.webContents.once('did-finish-load', () => console.log(`${WINDOW_SHOWN} on ${folder}`))
  // macOS sends this for a folder dropped on the Dock icon.
  app.on('open-file', (_event, path) => openFolder(session, path))
}

app.setPath('userData', dataPath('window'))
declarePageScheme()
keepHeapSmall()
app.on('window-all-closed', () => app.quit())
start().catch((error: unknown) => {
  console.error(error)
  app.exit(1)
})
