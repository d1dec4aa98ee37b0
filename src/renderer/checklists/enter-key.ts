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
