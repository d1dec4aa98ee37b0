import { reportOf } from '../../core/model/errors'
import { keepHeapSmall } from '../../engine/memory'
import { callerOf } from '../../engine/operations'
import { Session } from '../../engine/session'
import { errorText, warn } from '../output'
import { serve } from './server'

/** Serves the window for `folder` until the process is stopped. Returns its address. */
export function serveFolder(folder: string, port: number): Promise<string> {
  keepHeapSmall()
  return serve(async () => {
    const session = new Session({ watch: true })
    const call = callerOf(session)
    try {
      await call('app.open', { folder })
      // The page's first question, answered while it is still starting.
      await call('features.list', {})
    } catch (error) {
      // The page then offers to open another folder.
      warn(errorText(reportOf(error)))
    }
    return session
  }, port)
}

export async function showInBrowser(url: string): Promise<void> {
  const { default: open } = await import('open')
  // The address has been printed, so a machine with no browser loses nothing.
  await open(url).then(
    (child) => child.on('error', () => {}),
    () => {},
  )
}
