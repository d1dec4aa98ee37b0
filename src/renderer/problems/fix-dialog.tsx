import { useState } from 'react'
import { counted } from '../../core/rules/severities'
import { runCommand, useOperation, write } from '../store'
import { Button, Dialog, type DialogProps, DiffView, ErrorNotice, InlineText, Notice, Spinner, toast } from '../ui'

interface Props extends DialogProps {
  feature: string
  keys: string[]
  /** How many fixes are left for another batch. */
  later: number
}

/** The preview follows the files while it is open, and only the fixes that it shows are applied. */
export default function FixDialog({ feature, keys, later, onClose }: Props) {
  const { data, error } = useOperation('lint.fix', { feature, keys, dryRun: true })
  const [isBusy, setBusy] = useState(false)
  const fixed = data?.fixed ?? []
  const only = fixed.length === 1 ? fixed[0] : undefined

  async function apply() {
    if (fixed.length === 0 || isBusy) return
    setBusy(true)
    const result = await write('lint.fix', { feature, keys: fixed.map(({ key }) => key) })
    onClose()
    const action = { label: 'Undo', run: () => runCommand('edit.undo') }
    if (result) toast(`Fixed ${counted(result.fixed.length, 'problem')}.`, result.changed.length > 0 ? { action } : {})
  }

  const footer = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button type="submit" variant="primary" disabled={fixed.length === 0 || isBusy}>
        Apply
      </Button>
    </>
  )
  return (
    <Dialog
      title={only?.fix?.title ?? (fixed.length > 0 ? `Fix ${fixed.length} problems` : 'Fix problems')}
      description={only ? <InlineText text={only.message} /> : 'Nothing is written until you apply these changes.'}
      size="large"
      footer={footer}
      onClose={onClose}
      onSubmit={apply}
    >
      {later > 0 && <Notice>{later} more can be fixed after these.</Notice>}
      {error && <ErrorNotice error={error} />}
      {!data && !error && <Spinner label="Preparing the preview…" />}
      {data &&
        (fixed.length > 0 ? <DiffView diff={data.diff ?? ''} /> : <p>There is nothing that can be fixed safely.</p>)}
    </Dialog>
  )
}
