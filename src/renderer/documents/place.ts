import type { Ref } from 'react'

/** A request to show a line: a new object each time. */
export interface Target {
  line: number
  /** From a switch between reading and editing: the line stays at the top, and the focus comes along. */
  isSwitch?: boolean
}

/** What the reader and the editor share, so that one can carry on where the other was. */
export interface PlaceProps {
  target: Target | null
  /** Is given a function that tells the first line in view. */
  topLine: Ref<() => number>
}
