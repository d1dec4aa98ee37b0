import type { Bridge, EngineEvent } from './types'

const RECONNECT_DELAY = 1000

/** The bridge to `specboard serve`. */
export function httpBridge(onConnection: (isConnected: boolean) => void): Bridge {
  const token = new URLSearchParams(location.search).get('token') ?? ''
  return {
    async call(name, input) {
      try {
        const response = await fetch(`/api/${name}`, {
          method: 'POST',
          headers: { authorization: `Bearer ${token}`, 'content-type': 'application/json' },
          body: JSON.stringify(input),
        })
        return await response.text()
      } catch {
        const message = 'The Specboard server cannot be reached. Is it still running?'
        return JSON.stringify({ error: { code: 'failed', message } })
      }
    },
    subscribe(listener) {
      let source: EventSource
      let retry: number | undefined
      let wasLost = false
      function connect() {
        source = new EventSource(`/events?token=${encodeURIComponent(token)}`)
        source.onmessage = (message) => listener(JSON.parse(message.data) as EngineEvent)
        source.onopen = () => {
          onConnection(true)
          // Anything may have changed while the line was down.
          if (wasLost) listener({ type: 'folder' })
        }
        source.onerror = () => {
          wasLost = true
          onConnection(false)
          // The browser's own retry gives up for good at the first refusal.
          source.close()
          retry = window.setTimeout(connect, RECONNECT_DELAY)
        }
      }
      connect()
      return () => {
        clearTimeout(retry)
        source.close()
      }
    },
  }
}
