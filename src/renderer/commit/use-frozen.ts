import { useState } from 'react'

/** Holds a preview still while it is being carried out, when the files that it is read from are in mid-change. */
export function useFrozen<T extends { data?: unknown; error?: unknown }>(current: T, isFrozen: boolean): T {
  const [held, setHeld] = useState(current)
  if (!isFrozen && (held.data !== current.data || held.error !== current.error)) setHeld(current)
  return isFrozen ? held : current
}
