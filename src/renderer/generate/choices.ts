import { create } from 'zustand'
import type { FormatId } from '../../core/model/feature'
import type { ResultOf } from '../api/types'

export type Draft = ResultOf<'generate.tasks'>
export type DraftTask = Draft['tasks'][number]

export interface Choices {
  /** Whether the person is past the questions. */
  isAnswered: boolean
  format?: FormatId
  tests?: boolean
  answers: Record<string, string>
  dropped: string[]
  titles: Record<string, string>
}

const FRESH: Choices = { isAnswered: false, answers: {}, dropped: [], titles: {} }

// Following a task to its source closes the dialog, so the choices outlive it.
const useAllChoices = create<Record<string, Choices | undefined>>(() => ({}))

export function useChoices(id: string) {
  const choices = useAllChoices((all) => all[id]) ?? FRESH
  return {
    choices,
    choose: (change: Partial<Choices>) =>
      useAllChoices.setState((all) => ({ [id]: { ...(all[id] ?? FRESH), ...change } })),
    forget: () => useAllChoices.setState({ [id]: undefined }),
  }
}
