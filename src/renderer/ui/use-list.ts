import { defaultRangeExtractor, useVirtualizer } from '@tanstack/react-virtual'
import { useCallback, useEffect, useRef, useState } from 'react'

interface Options<Item> {
  /** Names the list for remembering how far it was scrolled. */
  id: string
  items: readonly Item[]
  estimate(item: Item): number
  /** Indexes that stay mounted out of view: the focus, the drop slot. Negative ones are ignored. */
  pinned: number[]
  /** A short list is mounted whole, so that screen readers and find-in-page reach every row. */
  isWhole: boolean
  horizontal?: boolean
  firstOffset?: number
  /** How much `reveal` shows of what is around the row. */
  margin?: number
}

const OVERSCAN_DELAY = 300

/** By list, so that each comes back as it was left. */
const scrollOffsets = new Map<string, number>()

/** A scrolling list that mounts only what is in view. */
export function useList<Item extends { key: string }>(options: Options<Item>) {
  const { id, items, estimate, pinned, isWhole, horizontal, firstOffset = 0, margin } = options
  const scroller = useRef<HTMLDivElement>(null)
  // The first paint holds only what is in view.
  const [overscan, setOverscan] = useState(0)
  useEffect(() => {
    const timer = setTimeout(setOverscan, OVERSCAN_DELAY, horizontal ? 1 : 4)
    return () => clearTimeout(timer)
  }, [horizontal])
  const virtualizer = useVirtualizer({
    horizontal,
    count: items.length,
    overscan: isWhole ? items.length : overscan,
    getScrollElement: () => scroller.current,
    getItemKey: useCallback((index: number) => items[index]?.key ?? index, [items]),
    estimateSize: (index) => (items[index] ? estimate(items[index]) : 0),
    rangeExtractor: (range) =>
      [...new Set([...defaultRangeExtractor(range), ...pinned.filter((index) => index >= 0)])].sort((a, b) => a - b),
    initialOffset: () => scrollOffsets.get(id) ?? firstOffset,
    scrollPaddingStart: margin,
    scrollPaddingEnd: margin,
    useFlushSync: false,
  })
  const mounted = virtualizer.getVirtualItems().flatMap(({ index, start }) => {
    const item = items[index]
    return item ? [{ item, index, start }] : []
  })
  const onScroll = () => {
    if (scroller.current) scrollOffsets.set(id, horizontal ? scroller.current.scrollLeft : scroller.current.scrollTop)
  }
  return {
    scrollerProps: { ref: scroller, onScroll },
    size: virtualizer.getTotalSize(),
    mounted,
    measure: virtualizer.measureElement,
    reveal: (index: number) => virtualizer.scrollToIndex(index),
  }
}
