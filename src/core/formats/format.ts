import type { Files, FolderEntry } from '../files/files'
import type { Checklist, ChecklistChange, NewChecklist } from '../model/checklist'
import type { Edit } from '../model/edit'
import type { Feature, FeatureLocation, FormatId } from '../model/feature'
import type { Problem } from '../model/problem'
import type { Status, TaskChange, TaskField } from '../model/task'
import type { Starter } from './starter'
import type { TaskWriter } from './writer'

/** What a format can do and asks for. Code outside `formats/` looks at these, never at the format's name. */
export interface FormatTraits {
  label: string
  statuses: readonly Status[]
  /** The task fields that it has a place for. */
  fields: readonly TaskField[]
  /** The fields that every task should have. */
  requiredFields: readonly TaskField[]
  /** Stated task dependencies are complete, so they replace the order inside a phase. */
  fullDependencies: boolean
  /** Phases follow user stories, and their tasks carry the story's label. */
  storyPhases: boolean
  /** Work goes test, RED, implement, GREEN. */
  testFirst: boolean
  /** Where new features go, from the project's root. */
  featureRoot: string
}

export interface Format {
  id: FormatId
  traits: FormatTraits
  /** Names of folders that suggest a project's root. */
  markers: readonly string[]
  /** The features that `folder` is or directly holds. Called for every folder, so it looks at names before text. */
  find(files: Files, folder: string, entries: readonly FolderEntry[]): FeatureLocation[]
  /** Never throws for a broken file: that becomes an `unreadable-file` problem. */
  read(files: Files, location: FeatureLocation): Feature
  /** The ID of a feature's first task. */
  firstTaskId(feature: Feature): string
  /**
   * The edits that make a change, copies and counts included. `feature` was read from `files`. Adding a phase to a
   * feature with no task list creates the list. Throws a `UserError` for what the format cannot hold.
   */
  edit(files: Files, feature: Feature, change: TaskChange, now: Date): Edit[]
  loadStarter(): Promise<Starter>
  /** Counts, indexes and copies that no longer agree with the task list, with their fixes. */
  findStale?(files: Files, feature: Feature): Problem[]
  /** Loaded on use, so that reading commands start fast. */
  loadWriter(): Promise<{ writer: TaskWriter }>
}

/** Checklists go by their file's extension, whatever the feature's format. */
export interface ChecklistFormat {
  /** Never throws for a broken file: that becomes an `unreadable-file` problem. */
  read(file: string, text: string): Checklist
  edit(text: string, checklist: Checklist, change: ChecklistChange): Edit[]
  /** `template` is the text of the project's own template, if it has one. */
  render(checklist: NewChecklist, template: string | null): string
}
