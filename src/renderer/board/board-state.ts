import { create } from 'zustand'
import { useStore } from '../store'
import { type Filter, NO_FILTER } from './filter'

interface BoardState {
  filter: Filter
  /** The card that the keyboard is on, or was on last. It stays mounted however far it scrolls away. */
  cursor: string | null
  /** Asks the cursor's card to come into view. The card clears it. */
  request: 'reveal' | 'focus' | null
  /** For screen readers. */
  announcement: string
}

export const useBoard = create<BoardState>(() => ({
  filter: NO_FILTER,
  cursor: null,
  request: null,
  announcement: '',
}))

export function setFilter(change: Partial<Filter>): void {
  // A hidden card that was asked for must not take the focus from the filter when it shows again.
  useBoard.setState(({ filter }) => ({ filter: { ...filter, ...change }, request: null }))
}

export function focusCard(key: string): void {
  useBoard.setState({ cursor: key, request: 'focus' })
}

export function announce(announcement: string): void {
  useBoard.setState({ announcement })
}

// A filter or a cursor means nothing in another feature.
useStore.subscribe(({ featurePath }, previous) => {
  if (featurePath !== previous.featurePath) useBoard.setState({ filter: NO_FILTER, cursor: null, request: null })
})
