import { create } from 'zustand'

/** What commands and the toolbar ask of a graph that is on screen. */
export type Request = 'fit' | 'zoom-in' | 'zoom-out' | 'expand' | 'collapse' | 'export-svg' | 'export-mermaid'

interface ViewState {
  showsRedundant: boolean
  showsMvp: boolean
  /** For each feature's path, the boxes of the phases that are open. */
  openPhases: Record<string, Record<string, boolean>>
  request: Request | null
}

export const useView = create<ViewState>(() => ({
  showsRedundant: false,
  showsMvp: false,
  openPhases: {},
  request: null,
}))

export function toggle(option: 'showsRedundant' | 'showsMvp'): void {
  useView.setState((state) => ({ [option]: !state[option] }))
}

export function setOpen(feature: string, changes: Record<string, boolean>): void {
  useView.setState(({ openPhases }) => ({
    openPhases: { ...openPhases, [feature]: { ...openPhases[feature], ...changes } },
  }))
}

export function ask(request: Request): void {
  useView.setState({ request })
}
