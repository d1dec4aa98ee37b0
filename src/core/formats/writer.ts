import type { Files } from '../files/files'
import type { Breakdown } from '../model/breakdown'
import type { Feature } from '../model/feature'
import { joinPath } from '../text/paths'

export interface WrittenFile {
  path: string
  content: string
}

/** Renders generated tasks as a format's files. */
export interface TaskWriter {
  /** Whether the tests that a plan lists get tasks even when the spec asks for none. */
  keepsPlannedTests: boolean
  /** The ID of the task at this place in a new list, counted from 1. */
  idOf(feature: Feature, position: number): string
  /** What every task of the feature cites. */
  standingRefs?(feature: Feature): string[]
  /** A new list's files, the list itself first. `feature` may be of another format. */
  render(files: Files, feature: Feature, breakdown: Breakdown): WrittenFile[]
  /** Files that sum up every list of the feature's project, made anew. */
  renderIndexes?(files: Files, feature: Feature): WrittenFile[]
}

export const numberedId = (position: number) => `T${String(position).padStart(3, '0')}`

/** The feature's own folder. A feature that is one file gets a folder under `root`, where the format keeps them. */
export function folderFor({ path, name, project }: Feature, root: string): string {
  return /\.md$/i.test(path) ? joinPath(project, root, name.toLowerCase()) : path
}
