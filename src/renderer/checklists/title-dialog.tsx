import { useState } from 'react'
import { Button, Dialog, type DialogProps, ErrorNotice, Field, TextInput } from '../ui'
import { useSubmit } from './use-submit'

interface Props extends DialogProps {
  heading: string
  title?: string
  onSave(title: string): Promise<unknown>
}

export function TitleDialog({ heading, title: initial = '', onSave, onClose }: Props) {
  const [title, setTitle] = useState(initial)
  const { submit, error } = useSubmit()
  const footer = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button type="submit" variant="primary" disabled={!title.trim()}>
        Save
      </Button>
    </>
  )
  return (
    <Dialog
      title={heading}
      footer={footer}
      onClose={onClose}
      onSubmit={() => submit(() => onSave(title).then(onClose))}
    >
      <Field label="Title">
        <TextInput value={title} onChange={(event) => setTitle(event.target.value)} />
      </Field>
      {error && <ErrorNotice error={error} />}
    </Dialog>
  )
}
