import type { ReactNode } from 'react'
import { Button } from './button'
import { Dialog } from './dialog'
import { type DialogProps, openDialog } from './dialog-stack'

export interface Question {
  title: string
  message: ReactNode
  /** The verb on the button, such as "Delete". */
  action: string
  danger?: boolean
}

function ConfirmDialog({
  title,
  message,
  action,
  danger,
  onConfirm,
  onClose,
}: Question & DialogProps & { onConfirm(): void }) {
  const footer = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button type="submit" variant={danger ? 'danger' : 'primary'}>
        {action}
      </Button>
    </>
  )
  const accept = () => {
    onConfirm()
    onClose()
  }
  return (
    <Dialog title={title} footer={footer} onClose={onClose} onSubmit={accept}>
      <div>{message}</div>
    </Dialog>
  )
}

export async function confirm(question: Question): Promise<boolean> {
  let isConfirmed = false
  const onConfirm = () => {
    isConfirmed = true
  }
  await openDialog(ConfirmDialog, { ...question, onConfirm })
  return isConfirmed
}
