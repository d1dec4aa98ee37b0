import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'

// Compiled code is cached for one set of V8 flags, so this waits until the start's has been saved.
const DELAY = 3500

function limitGrowth(): void {
  setFlagsFromString('--heap-growing-percent=30')
  // The limit in force was set by the last collection, so it takes another to lower it.
  setFlagsFromString('--expose-gc')
  runInNewContext('globalThis.gc?.()')
}

/** Left alone on a roomy machine, V8 lets garbage grow to four times the live heap. For hosts that run for hours. */
export function keepHeapSmall(): void {
  setTimeout(limitGrowth, DELAY).unref()
}
