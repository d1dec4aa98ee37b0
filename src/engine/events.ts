export interface UndoState {
  /** The label of the change that undo or redo would act on. */
  undo: string | null
  redo: string | null
}

/** The one stream of changes that every host passes on. */
export type EngineEvent =
  /** Planning files changed, here or outside. `features` holds the paths of those that read one of them. */
  | { type: 'files'; files: string[]; features: string[] }
  /** HEAD, a ref or the index changed. */
  | { type: 'git' }
  | { type: 'undo'; state: UndoState }
  /** Another folder was opened, or the open one went away or came back. */
  | { type: 'folder' }
  /** The host asks for a command of the window, as the native menu does. */
  | { type: 'command'; id: string }
