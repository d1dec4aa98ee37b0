import { useState } from 'react'
import { call } from '../api'
import { type DialogProps, Field, TextInput } from '../ui'
import { ActionDialog } from './action-dialog'

/** Stands in for the system's dialog, which a browser cannot show for the server's disk. */
export default function OpenFolderDialog({ onClose }: DialogProps) {
  const [folder, setFolder] = useState('')
  const open = () => call('app.open', { folder: folder.trim() })
  return (
    <ActionDialog title="Open folder" action="Open" isReady={folder.trim() !== ''} run={open} onClose={onClose}>
      <Field label="Path" hint="A folder on the machine where Specboard runs. Opening it writes nothing in it.">
        <TextInput value={folder} spellCheck={false} onChange={(event) => setFolder(event.target.value)} />
      </Field>
    </ActionDialog>
  )
}
