import type { Dependency } from './dependency'
import type { Problem } from './problem'
import type { Phase, Task } from './task'

export const FORMAT_IDS = ['speckit', 'specswarm', 'specimin', 'fase', 'autospec'] as const
export type FormatId = (typeof FORMAT_IDS)[number]

/** For a project that has no format yet. */
export const DEFAULT_FORMAT: FormatId = 'speckit'

export type DocumentRole =
  | 'spec'
  | 'plan'
  | 'tasks'
  | 'checklist'
  | 'data-model'
  | 'contract'
  | 'research'
  | 'quickstart'
  | 'constitution'
  | 'tech-stack'
  | 'architecture'
  | 'glossary'
  /** A copy or a summary that the format keeps in step with the task list. */
  | 'derived'
  /** The form that is not in use, where a folder holds both `spec.md` and `spec.yaml`. */
  | 'superseded'
  | 'other'

export interface FeatureDocument {
  file: string
  role: DocumentRole
}

export interface FeatureLocation {
  /** The feature's identity: its folder, or its task file where one file is one feature. */
  path: string
  /** The folder's name, or the like, as `--feature` and branch names use it. */
  name: string
  format: FormatId
  /** The folder that task paths are relative to: `.`, or one project of a monorepo. */
  project: string
}

export interface TaskList {
  /** In file order. Every task has a phase, so a list without headings gets one. */
  phases: Phase[]
  /** In file order. */
  tasks: Task[]
  dependencies: Dependency[]
  /** What reading found. An `unreadable-file` problem makes its file read-only. */
  problems: Problem[]
}

export interface Feature extends FeatureLocation, TaskList {
  title: string
  /** The feature's own files, and those of its project that bear on it. The main file of a role comes first. */
  documents: FeatureDocument[]
}

export const UNREADABLE_FILE = 'unreadable-file'

export function documentsOf(feature: Pick<Feature, 'documents'>, role: DocumentRole): string[] {
  return feature.documents.filter((document) => document.role === role).map((document) => document.file)
}
