import { useState } from 'react'
import { type ErrorReport, reportOf } from '../../core/model/errors'
import { call } from '../api'
import { Button, Dialog, type DialogProps, ErrorNotice, Field, TextInput } from '../ui'

/** Stands in for the system's dialog, which a browser cannot show for the server's disk. */
export function OpenFolderDialog({ onClose }: DialogProps) {
  const [folder, setFolder] = useState('')
  const [error, setError] = useState<ErrorReport>()
  const open = () => call('app.open', { folder: folder.trim() }).then(onClose, (thrown) => setError(reportOf(thrown)))
  const footer = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button type="submit" variant="primary" disabled={!folder.trim()}>
        Open
      </Button>
    </>
  )
  return (
    <Dialog title="Open folder" footer={footer} onClose={onClose} onSubmit={open}>
      <Field label="Path" hint="A folder on the machine where Specboard runs. Opening it writes nothing in it.">
        <TextInput value={folder} spellCheck={false} onChange={(event) => setFolder(event.target.value)} />
      </Field>
      {error && <ErrorNotice error={error} />}
    </Dialog>
  )
}
