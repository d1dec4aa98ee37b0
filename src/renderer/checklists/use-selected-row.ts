import { useLayoutEffect, useRef, useState } from 'react'
import type { ChecklistItem } from '../../core/model/checklist'

/** Keeps the selected row in sight, and gives it the focus on request or where a move took that away. */
export function useSelectedRow(selected: ChecklistItem | undefined) {
  const listRef = useRef<HTMLElement>(null)
  const [requests, setRequests] = useState(0)
  const served = useRef(0)
  const position = selected && `${selected.key} ${selected.categoryKey} ${selected.line}`

  useLayoutEffect(() => {
    const row = position ? listRef.current?.querySelector<HTMLElement>('[aria-current="true"]') : null
    if (requests !== served.current || document.activeElement === document.body) row?.focus({ preventScroll: true })
    served.current = requests
    if (row === document.activeElement) row?.scrollIntoView({ block: 'nearest' })
  }, [position, requests])

  return { listRef, focusRow: () => setRequests((count) => count + 1) }
}
