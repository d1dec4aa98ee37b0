import { create } from 'zustand'
import { UserError } from '../../core/model/errors'
import { httpBridge } from './http-bridge'
import type { Bridge, Call, EngineEvent, Reply } from './types'

declare global {
  interface Window {
    specboard?: Bridge
  }
}

export const useConnection = create(() => ({ isConnected: true }))

const bridge = window.specboard ?? httpBridge((isConnected) => useConnection.setState({ isConnected }))

/** Runs an operation of the engine. Rejects with a `UserError`. */
export const call: Call = async (name, input) => {
  const reply: Reply = JSON.parse(await bridge.call(name, input))
  if ('result' in reply) return reply.result as never
  const { code, message, ...details } = reply.error
  throw new UserError(code, message, details)
}

const listeners = new Set<(event: EngineEvent) => void>()
bridge.subscribe((event) => {
  for (const listener of [...listeners]) listener(event)
})

export function onEvent(listener: (event: EngineEvent) => void): () => void {
  listeners.add(listener)
  return () => listeners.delete(listener)
}

/** Absent in a browser, which has no dialog for folders. */
export const chooseFolder = bridge.chooseFolder
