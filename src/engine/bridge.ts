import type { EngineEvent } from './events'

/** All that the window can ask of its host. The preload script supplies it in Electron, and HTTP in a browser. */
export interface Bridge {
  /** Gives a `Reply` as JSON text: copying a large plan across the context bridge object by object is slow. */
  call(name: string, input: unknown): Promise<string>
  subscribe(listener: (event: EngineEvent) => void): () => void
  /** Shows the system's Open Folder dialog and opens the choice. A browser has none. */
  chooseFolder?(): Promise<void>
}
