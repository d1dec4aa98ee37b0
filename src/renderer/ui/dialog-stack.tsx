import type { ComponentType, ReactNode } from 'react'
import { create } from 'zustand'
import { Mount } from './mount'

export interface DialogProps {
  onClose(): void
}

interface OpenDialog {
  id: number
  element: ReactNode
  close(): void
}

export const useDialogs = create<{ open: OpenDialog[] }>(() => ({ open: [] }))
let lastId = 0

/** Shows a component that renders a `Dialog`; it may be lazy. Resolves when it closes. */
export function openDialog<Props extends DialogProps>(
  Component: ComponentType<Props>,
  props: Omit<Props, 'onClose'>,
): Promise<void> {
  return new Promise((resolve) => {
    const id = ++lastId
    const close = () => {
      useDialogs.setState(({ open }) => ({ open: open.filter((dialog) => dialog.id !== id) }))
      resolve()
    }
    const element = <Mount component={Component} props={{ ...props, onClose: close } as Props} />
    useDialogs.setState(({ open }) => ({ open: [...open, { id, element, close }] }))
  })
}

export function isDialogOpen(): boolean {
  return useDialogs.getState().open.length > 0
}

export function closeDialogs(): void {
  for (const dialog of useDialogs.getState().open) dialog.close()
}
