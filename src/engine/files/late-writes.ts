import { closeSync, fstatSync, openSync, readSync } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import type { Replacement } from './replace'

export interface LateWrite {
  file: string
  before: Buffer
  late: Buffer
}

const GRACE = 2
const MAX_WAITS = 100

function contentOf(descriptor: number): Buffer {
  const bytes = Buffer.alloc(fstatSync(descriptor).size)
  return bytes.subarray(0, readSync(descriptor, bytes, 0, bytes.length, 0))
}

/**
 * Editors and agents take no lock. One that opens a file in the instant between our last look and the rename writes
 * into the replaced file, which no name leads to any more. Holding that file open lets us see what arrived there.
 */
export class ReplacedFiles {
  readonly #held: { file: string; before: Buffer; descriptor: number }[] = []

  constructor(replacements: readonly Replacement[]) {
    // Windows refuses to replace a file that is open, which also keeps a late writer's text there.
    if (process.platform === 'win32') return
    for (const { file, target, before } of replacements) {
      try {
        if (before) this.#held.push({ file, before, descriptor: openSync(target, 'r') })
      } catch {
        // The file has gone, which the write itself is about to find.
      }
    }
  }

  async lateWrites(): Promise<LateWrite[]> {
    const look = () =>
      this.#held
        .map(({ descriptor, ...held }) => ({ ...held, late: contentOf(descriptor) }))
        .filter(({ before, late }) => !late.equals(before))
    for (let waits = 0; waits < MAX_WAITS; waits++) {
      await sleep(GRACE)
      // An empty file is a save that has only begun.
      if (look().every(({ late }) => late.length > 0)) break
    }
    return look().filter(({ late }) => late.length > 0)
  }

  close(): void {
    for (const { descriptor } of this.#held) closeSync(descriptor)
  }
}
