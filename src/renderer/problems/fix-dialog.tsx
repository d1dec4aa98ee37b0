import { counted } from '../../core/text/counted'
import { call } from '../api'
import { ActionDialog } from '../shell/action-dialog'
import { offerUndo, useOperation } from '../store'
import { type DialogProps, DiffView, InlineText, Notice, Spinner } from '../ui'

interface Props extends DialogProps {
  feature: string
  keys: string[]
  /** How many fixes are left for another batch. */
  later: number
}

/** The preview follows the files while it is open, and only the fixes that it shows are applied. */
export default function FixDialog({ feature, keys, later, onClose }: Props) {
  const { data, error } = useOperation('lint.fix', { feature, keys, dryRun: true })
  const fixed = data?.fixed ?? []
  const only = fixed.length === 1 ? fixed[0] : undefined

  async function apply() {
    const result = await call('lint.fix', { feature, keys: fixed.map(({ key }) => key) })
    if (result.changed.length > 0) offerUndo(`Fixed ${counted(result.fixed.length, 'problem')}.`)
  }

  return (
    <ActionDialog
      title={only?.fix?.title ?? (fixed.length > 0 ? `Fix ${fixed.length} problems` : 'Fix problems')}
      description={only ? <InlineText text={only.message} /> : 'Nothing is written until you apply these changes.'}
      size="large"
      action="Apply"
      isReady={fixed.length > 0}
      problem={error}
      onClose={onClose}
      run={apply}
    >
      {later > 0 && <Notice>{later} more can be fixed after these.</Notice>}
      {!data && !error && <Spinner fill label="Preparing the preview…" />}
      {data &&
        (fixed.length > 0 ? <DiffView diff={data.diff ?? ''} /> : <p>There is nothing that can be fixed safely.</p>)}
    </ActionDialog>
  )
}
