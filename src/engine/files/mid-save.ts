import { statSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'

const PATIENCE = 500
const POLL_INTERVAL = 5

function isMidSave(path: string): boolean {
  try {
    const { size, mtimeMs } = statSync(path)
    return size === 0 && Date.now() - mtimeMs < PATIENCE
  } catch {
    return false
  }
}

/** Many editors empty a file before they write it. Waits briefly for such files, so that nobody is shown the gap. */
export async function awaitSaves(root: string, files: readonly string[]): Promise<void> {
  const deadline = Date.now() + PATIENCE
  while (Date.now() < deadline && files.some((file) => isMidSave(join(root, file)))) await sleep(POLL_INTERVAL)
}
