import type { Files } from '../core/files/files'
import type { FileChange } from '../core/model/edit'
import { UserError } from '../core/model/errors'
import type { UndoState } from './events'

export interface Step {
  label: string
  changes: FileChange[]
}

export type Direction = keyof UndoState

const MAX_STEPS = 200
const MAX_CHARACTERS = 20_000_000

const sizeOf = (step: Step) =>
  step.changes.reduce((sum, { before, after }) => sum + (before?.length ?? 0) + (after?.length ?? 0), 0)

export class UndoStacks {
  readonly #steps: Record<Direction, Step[]> = { undo: [], redo: [] }

  get state(): UndoState {
    return { undo: this.peek('undo')?.label ?? null, redo: this.peek('redo')?.label ?? null }
  }

  peek(direction: Direction): Step | undefined {
    return this.#steps[direction].at(-1)
  }

  drop(direction: Direction): void {
    this.#steps[direction].pop()
  }

  record(step: Step): void {
    this.#steps.redo = []
    this.push('undo', step)
  }

  push(direction: Direction, step: Step): void {
    const steps = this.#steps[direction]
    steps.push(step)
    let size = steps.reduce((sum, kept) => sum + sizeOf(kept), 0)
    for (let [oldest] = steps; oldest && oldest !== step; [oldest] = steps) {
      if (steps.length <= MAX_STEPS && size <= MAX_CHARACTERS) break
      size -= sizeOf(oldest)
      steps.shift()
    }
  }
}

/** The changes that take `step` back while keeping what others have changed since. */
export async function reverseOf(files: Files, { label, changes }: Step): Promise<FileChange[]> {
  const { mergeTexts } = await import('../core/text/merge')
  return changes.flatMap(({ file, before, after }) => {
    const current = files.read(file)
    if (current === before) return []
    if (current === after) return [{ file, before: current, after: before }]
    const merged = current !== null && before !== null && after !== null ? mergeTexts(after, current, before) : null
    if (merged !== null) return [{ file, before: current, after: merged }]
    throw new UserError('stale', `"${label}" was left in place, because the same lines have been changed since.`, {
      file,
    })
  })
}
