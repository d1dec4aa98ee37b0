import { contextBridge, type IpcRendererEvent, ipcRenderer } from 'electron'
import type { Bridge } from '../engine/bridge'
import type { EngineEvent } from '../engine/events'
import { CHANNELS } from './channels'

const bridge: Bridge = {
  call: (name, input) => ipcRenderer.invoke(CHANNELS.call, name, input),
  chooseFolder: () => ipcRenderer.invoke(CHANNELS.chooseFolder),
  subscribe(listener) {
    const forward = (_event: IpcRendererEvent, event: EngineEvent) => listener(event)
    ipcRenderer.on(CHANNELS.event, forward)
    return () => void ipcRenderer.off(CHANNELS.event, forward)
  },
}

contextBridge.exposeInMainWorld('specboard', bridge)
