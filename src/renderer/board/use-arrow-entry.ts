import { type RefObject, useEffect } from 'react'
import { focusCard, useBoard } from './board-state'
import { ARROWS } from './slots'

function isInSight(card: Element, board: Element): boolean {
  const [inner, outer] = [card.getBoundingClientRect(), (card.closest('[data-list]') ?? board).getBoundingClientRect()]
  return inner.left >= board.getBoundingClientRect().left && inner.top >= outer.top
}

/** While nothing has the focus, an arrow key gives it to the card that had it last, or to the first in sight. */
export function useArrowEntry(board: RefObject<HTMLElement | null>): void {
  useEffect(() => {
    function onKeyDown(event: KeyboardEvent) {
      const lanes = board.current
      if (!lanes || event.target !== document.body || !(event.key in ARROWS)) return
      const cards = [...lanes.querySelectorAll<HTMLElement>('[data-task]')]
      const { cursor } = useBoard.getState()
      const card = cards.find(({ dataset }) => dataset.task === cursor) ?? cards.find((one) => isInSight(one, lanes))
      if (!card?.dataset.task) return
      event.preventDefault()
      focusCard(card.dataset.task)
    }
    window.addEventListener('keydown', onKeyDown)
    return () => window.removeEventListener('keydown', onKeyDown)
  }, [board])
}
