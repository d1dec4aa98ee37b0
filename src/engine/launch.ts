import { prepareSample } from './sample'
import { readSettings } from './settings'
import { isFolder } from './workspace'

/** What the desktop window prints once it shows, so that its launcher can tell a start from a failure. */
export const WINDOW_SHOWN = 'Specboard is open'

/** Where the window opens when no folder is named: where it last was, or on the sample. */
export async function defaultFolder(): Promise<string> {
  return readSettings().recentFolders.find(isFolder) ?? prepareSample()
}
