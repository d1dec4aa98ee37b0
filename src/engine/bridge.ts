import type { EngineEvent } from './events'
import type { Reply } from './operations'

/** All that the window can ask of its host. The preload script supplies it in Electron, and HTTP in a browser. */
export interface Bridge {
  call(name: string, input: unknown): Promise<Reply>
  subscribe(listener: (event: EngineEvent) => void): () => void
  /** Shows the system's Open Folder dialog and opens the choice. A browser has none. */
  chooseFolder?(): Promise<void>
}
