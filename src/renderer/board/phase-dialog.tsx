import { useState } from 'react'
import { phaseName } from '../../core/model/find'
import type { Phase } from '../../core/model/task'
import { call } from '../api'
import { useStore } from '../store'
import { Button, Dialog, type DialogProps, ErrorNotice, Field, TextInput, toast } from '../ui'
import { useSubmit } from './use-submit'

/** Renames a phase, or adds one: after the given one, else at the end. */
export function PhaseDialog({ rename, after, onClose }: DialogProps & { rename?: Phase; after?: Phase }) {
  const feature = useStore((state) => state.featurePath ?? '')
  const [title, setTitle] = useState(rename?.title ?? '')
  const { submit, error, isBusy } = useSubmit(
    () =>
      rename
        ? call('tasks.renamePhase', { feature, phase: rename.key, title })
        : call('tasks.addPhase', { feature, after: after?.key, title }),
    () => {
      onClose()
      if (!rename) toast(`Added the phase ${title.trim()}.`, { tone: 'success' })
    },
  )
  const footer = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button type="submit" variant="primary" disabled={isBusy || !title.trim()}>
        {rename ? 'Rename' : 'Add phase'}
      </Button>
    </>
  )
  return (
    <Dialog
      title={rename ? 'Rename phase' : 'New phase'}
      description={after && `After ${phaseName(after)}`}
      footer={footer}
      onClose={onClose}
      onSubmit={submit}
    >
      <Field label="Title">
        <TextInput value={title} onChange={(event) => setTitle(event.target.value)} />
      </Field>
      {error && <ErrorNotice error={error} />}
    </Dialog>
  )
}
