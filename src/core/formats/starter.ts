import type { Files } from '../files/files'
import type { Creation } from '../model/edit'

export interface NewFeature {
  project: string
  /** The folder that holds the project's features. */
  root: string
  number: number
  /** `004-share-a-list` */
  name: string
  title: string
  description: string
  now: Date
}

/** What a format needs to begin from nothing. */
export interface Starter {
  /** The folder, from the project's root, that shows that the project is set up for this format. */
  home: string
  /** The files of a project with no feature yet, by their paths from its root. */
  projectFiles(projectName: string, now: Date): Record<string, string>
  /** The spec comes first among the files. */
  newFeature(files: Files, feature: NewFeature): { path: string; creations: Creation[] }
}
