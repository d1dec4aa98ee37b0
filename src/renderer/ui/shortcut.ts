const IS_MAC = /Mac/.test(navigator.userAgent)

const ARROWS = { ArrowUp: '↑', ArrowDown: '↓', ArrowLeft: '←', ArrowRight: '→', Escape: 'Esc' }
const KEY_NAMES: Record<string, string> = IS_MAC
  ? { ...ARROWS, Mod: '⌘', Shift: '⇧', Alt: '⌥', Enter: '↵' }
  : { ...ARROWS, Mod: 'Ctrl' }

const partsOf = (shortcut: string) => shortcut.split(/\+(?=.)/)

/** The keys of a shortcut such as `Mod+Shift+Z`, as this system's keyboard shows them. */
export function keyNames(shortcut: string): string[] {
  return partsOf(shortcut).map((key) => KEY_NAMES[key] ?? key)
}

type KeyPress = Pick<KeyboardEvent, 'key' | 'ctrlKey' | 'metaKey' | 'altKey' | 'shiftKey'>

export function matchesShortcut(event: KeyPress, shortcut: string): boolean {
  const modifiers = partsOf(shortcut)
  const key = modifiers.pop() ?? ''
  // Whether `?` or `1` takes Shift depends on the keyboard's layout.
  const ignoresShift = /^[^a-z]$/i.test(key) && !modifiers.includes('Shift')
  return (
    (event.key === ' ' ? 'space' : event.key.toLowerCase()) === key.toLowerCase() &&
    (IS_MAC ? event.metaKey : event.ctrlKey) === modifiers.includes('Mod') &&
    !(IS_MAC ? event.ctrlKey : event.metaKey) &&
    event.altKey === modifiers.includes('Alt') &&
    (ignoresShift || event.shiftKey === modifiers.includes('Shift'))
  )
}

export function isTextField(target: EventTarget | null): boolean {
  if (target instanceof HTMLInputElement) return !['checkbox', 'radio', 'button'].includes(target.type)
  return target instanceof HTMLTextAreaElement || (target instanceof HTMLElement && target.isContentEditable)
}
