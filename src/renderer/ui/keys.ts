import type { KeyboardEvent } from 'react'

/** A plain Enter: not the one that ends an input method's composition, nor Shift+Enter. */
export function isEnter(event: KeyboardEvent): boolean {
  return event.key === 'Enter' && !event.shiftKey && !event.nativeEvent.isComposing
}

/** For a text area that holds one paragraph. */
export function submitOnEnter(event: KeyboardEvent<HTMLTextAreaElement>): void {
  if (!isEnter(event)) return
  event.preventDefault()
  event.currentTarget.form?.requestSubmit()
}

/** For a list's `onKeyDown`: the arrows, Home and End move the focus among its elements marked `data-row`. */
export function stepThroughRows(event: KeyboardEvent<HTMLElement>): void {
  // React also passes up the keys pressed in a row's menu, which is elsewhere in the page.
  if (event.defaultPrevented || !event.currentTarget.contains(event.target as Node)) return
  const rows = [...event.currentTarget.querySelectorAll<HTMLElement>('[data-row]')]
  const index = rows.indexOf(event.target as HTMLElement)
  const targets: Record<string, number> =
    index < 0 ? { ArrowDown: 0 } : { ArrowUp: index - 1, ArrowDown: index + 1, Home: 0, End: rows.length - 1 }
  const next = targets[event.key]
  if (next === undefined) return
  event.preventDefault()
  rows[next]?.focus()
}
