import { useLayoutEffect, useRef, useState } from 'react'
import type { ChecklistItem } from '../../core/model/checklist'

/** Finds the selected item, keeps its row in sight, and gives the row the focus unless that is in use elsewhere. */
export function useSelectedRow(shown: ChecklistItem[], itemKey: string | null) {
  const listRef = useRef<HTMLElement>(null)
  const [requests, setRequests] = useState(0)
  const served = useRef(0)
  const index = useRef(0)
  const found = itemKey === null ? 0 : shown.findIndex(({ key }) => key === itemKey)
  // While the item is gone, or has yet to arrive, the selection holds its place.
  if (found >= 0) index.current = found
  const selected = shown[index.current] ?? shown.at(-1)
  const position = selected && `${selected.key} ${selected.categoryKey} ${selected.line}`

  useLayoutEffect(() => {
    const row = position ? listRef.current?.querySelector<HTMLElement>('[aria-current="true"]') : null
    const focused = document.activeElement
    const isFree = focused === document.body || listRef.current?.contains(focused?.closest('li') ?? null)
    if (requests !== served.current || isFree) row?.focus({ preventScroll: true })
    served.current = requests
    if (row === document.activeElement) row?.scrollIntoView({ block: 'nearest' })
  }, [position, requests])

  return { selected, listRef, focusRow: () => setRequests((count) => count + 1) }
}
