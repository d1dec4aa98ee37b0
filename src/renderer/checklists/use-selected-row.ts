import { type RefObject, useLayoutEffect, useRef } from 'react'
import type { ChecklistItem } from '../../core/model/checklist'
import { useReview } from './state'

/** While the chosen item is gone, or has yet to arrive, the selection holds its place. */
export function useSelectedItem(shown: ChecklistItem[], itemKey: string | null) {
  const index = useRef(0)
  const found = itemKey === null ? 0 : shown.findIndex(({ key }) => key === itemKey)
  if (found >= 0) index.current = found
  return shown[index.current] ?? shown.at(-1)
}

/** Gives the selected row the focus and brings it into sight, unless the focus is in use elsewhere. */
export function useRowFocus(list: RefObject<HTMLElement | null>, item: ChecklistItem | undefined, reveal: () => void) {
  const wantsFocus = useReview((state) => state.wantsFocus)
  const position = item && `${item.key} ${item.categoryKey} ${item.line}`
  const served = useRef<string>(undefined)

  useLayoutEffect(() => {
    const row = list.current?.querySelector<HTMLElement>('[aria-current="true"]')
    if (!row || (position === served.current && !wantsFocus)) return
    served.current = position
    const focused = document.activeElement
    const isFree = focused === document.body || list.current?.contains(focused?.closest('li') ?? null)
    if (wantsFocus || isFree) row.focus({ preventScroll: true })
    if (row === document.activeElement) reveal()
    useReview.setState({ wantsFocus: false })
  })
}
