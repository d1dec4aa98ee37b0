import { useCallback, useRef, useSyncExternalStore } from 'react'
import { type ErrorReport, reportOf } from '../../core/model/errors'
import { call, onEvent } from '../api'
import type { EngineEvent, InputOf, OperationName, ResultOf } from '../api/types'
import { coalesce } from './coalesce'

interface Outcome<Data> {
  data?: Data
  error?: ErrorReport
}

interface Query {
  outcome: Outcome<unknown>
  listeners: Set<() => void>
  fetch(): Promise<void>
  stop(): void
}

// The engine answers one call at a time. Waiting lets the board's own read go first, and the slower a call was, the
// longer it waits, so that it does not hold up a run of edits.
const MIN_DELAY = 100
const MAX_DELAY = 1000
const PENDING: Outcome<never> = {}
const queries = new Map<string, Query>()

function bearsOn(event: EngineEvent, name: OperationName, input: object): boolean {
  if (event.type === 'folder') return true
  if (name.startsWith('git.')) return event.type === 'git' || event.type === 'files'
  if (event.type !== 'files') return false
  if ('file' in input && event.files.includes(String(input.file))) return true
  return !('feature' in input) || !input.feature || event.features.includes(String(input.feature))
}

function startQuery(key: string): Query {
  const [name, input]: [OperationName, never] = JSON.parse(key)
  let timer: number | undefined
  let delay = MIN_DELAY
  const fetch = coalesce(async () => {
    if (query.listeners.size === 0) return
    const started = performance.now()
    query.outcome = await call(name, input).then(
      (data) => ({ data }),
      (error) => ({ data: query.outcome.data, error: reportOf(error) }),
    )
    delay = Math.min(MAX_DELAY, MIN_DELAY + performance.now() - started)
    for (const listener of query.listeners) listener()
  })
  const fetchSoon = () => {
    if (timer !== undefined) return
    timer = window.setTimeout(() => {
      timer = undefined
      fetch()
    }, delay)
  }
  const stopListening = onEvent((event) => bearsOn(event, name, input) && fetchSoon())
  // Source files are not watched, so coming back to the window is the cue that they may have changed.
  window.addEventListener('focus', fetchSoon)
  const stop = () => {
    stopListening()
    window.removeEventListener('focus', fetchSoon)
    queries.delete(key)
  }
  const query: Query = { outcome: PENDING, listeners: new Set(), fetch, stop }
  queries.set(key, query)
  fetch()
  return query
}

function subscribeTo(key: string | null, listener: () => void): () => void {
  if (key === null) return () => {}
  const query = queries.get(key) ?? startQuery(key)
  query.listeners.add(listener)
  return () => {
    query.listeners.delete(listener)
    if (query.listeners.size === 0) query.stop()
  }
}

/**
 * The result of a reading operation, kept current as files change. Components that ask the same share one call.
 * A `null` input asks nothing. Another input starts without data, unless `keepPrevious` is set.
 */
export function useOperation<Name extends OperationName>(
  name: Name,
  input: InputOf<Name> | null,
  { keepPrevious = false } = {},
) {
  const key = input && JSON.stringify([name, input])
  const subscribe = useCallback((listener: () => void) => subscribeTo(key, listener), [key])
  const outcome = useSyncExternalStore(subscribe, () => queries.get(key ?? '')?.outcome ?? PENDING)
  const { data, error } = outcome as Outcome<ResultOf<Name>>
  const previous = useRef(data)
  if (outcome !== PENDING || !keepPrevious) previous.current = data
  const refetch = useCallback(async () => queries.get(key ?? '')?.fetch(), [key])
  return { data: previous.current, error, isLoading: key !== null && outcome === PENDING, refetch }
}
