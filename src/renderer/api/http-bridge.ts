import type { Bridge, EngineEvent } from './types'

const RECONNECT_DELAY = 1000

/** The token comes in the address once. It is then kept for this tab and taken out of the address bar and history. */
function takeToken(): string {
  const given = new URLSearchParams(location.search).get('token')
  if (given) {
    sessionStorage.setItem('token', given)
    history.replaceState(null, '', location.pathname)
  }
  return sessionStorage.getItem('token') ?? ''
}

/** The bridge to `specboard serve`. */
export function httpBridge(onConnection: (isConnected: boolean) => void): Bridge {
  const token = takeToken()
  return {
    async call(name, input) {
      try {
        const response = await fetch(`/api/${name}`, {
          method: 'POST',
          headers: { authorization: `Bearer ${token}`, 'content-type': 'application/json' },
          body: JSON.stringify(input),
        })
        return await response.json()
      } catch {
        return { error: { code: 'failed', message: 'The Specboard server cannot be reached. Is it still running?' } }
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
