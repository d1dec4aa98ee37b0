import { useState } from 'react'
import { type DialogProps, Field, TextInput } from '../ui'
import { ActionDialog } from './action-dialog'

interface Props extends DialogProps {
  heading: string
  description?: string
  action: string
  title?: string
  onSave(title: string): Promise<unknown>
}

/** Asks for the title of a phase or a category. */
export function TitleDialog({ heading, title: initial = '', onSave, ...dialog }: Props) {
  const [title, setTitle] = useState(initial)
  return (
    <ActionDialog {...dialog} title={heading} isReady={title.trim() !== ''} run={() => onSave(title)}>
      <Field label="Title">
        <TextInput value={title} onChange={(event) => setTitle(event.target.value)} />
      </Field>
    </ActionDialog>
  )
}
