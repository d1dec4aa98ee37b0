import { create } from 'zustand'

export const useLayout = create(() => ({ hasSidebar: true }))

export function toggleSidebar(): void {
  useLayout.setState(({ hasSidebar }) => ({ hasSidebar: !hasSidebar }))
}
