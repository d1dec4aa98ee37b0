import { create } from 'zustand'

export const FILTERS = ['all', 'open', 'failed', 'gaps'] as const
export type Filter = (typeof FILTERS)[number]

export type ReviewAction =
  'next' | 'previous' | 'pass' | 'fail' | 'reset' | 'note' | 'add' | 'edit' | 'remove' | 'addCategory'

interface Review {
  /** The chosen checklist and item. Either may no longer exist, and then the first is shown. */
  file: string | null
  itemKey: string | null
  filter: Filter
  /** Asks the selected row to take the focus. The list clears it. */
  wantsFocus: boolean
  /** Set while a checklist is on screen, so that commands can reach it. */
  actions: Record<ReviewAction, () => void> | null
}

export const useReview = create<Review>(() => ({
  file: null,
  itemKey: null,
  filter: 'all',
  wantsFocus: false,
  actions: null,
}))

export function showChecklist(file: string): void {
  useReview.setState({ file, itemKey: null })
}

export function showItem(file: string, itemKey: string): void {
  useReview.setState({ file, itemKey, wantsFocus: true })
}

export function selectItem(itemKey: string): void {
  useReview.setState({ itemKey })
}
