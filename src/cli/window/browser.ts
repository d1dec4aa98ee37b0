import { callerOf } from '../../engine/operations'
import { Session } from '../../engine/session'
import { serve } from './server'

/** Serves the window for `folder` until the process is stopped. Returns its address. */
export async function serveFolder(folder: string, port: number): Promise<string> {
  const session = new Session({ watch: true })
  try {
    await callerOf(session)('app.open', { folder })
    return (await serve(session, port)).url
  } catch (error) {
    await session.close()
    throw error
  }
}

export async function showInBrowser(url: string): Promise<void> {
  const { default: open } = await import('open')
  // The address has been printed, so a machine with no browser loses nothing.
  await open(url).then(
    (child) => child.on('error', () => {}),
    () => {},
  )
}
