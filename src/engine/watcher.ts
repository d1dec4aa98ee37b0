import type { Workspace } from './workspace'

export async function watchWorkspace(_workspace: Workspace): Promise<() => Promise<void>> {
  return async () => {}
}
