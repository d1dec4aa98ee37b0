import { setFlagsFromString } from 'node:v8'

// Compiled code is cached for one set of V8 flags, so this waits until the start's has been saved.
const DELAY = 3500

/** Left alone on a roomy machine, V8 lets garbage grow to four times the live heap. For hosts that run for hours. */
export function keepHeapSmall(): void {
  setTimeout(setFlagsFromString, DELAY, '--heap-growing-percent=30').unref()
}
