import type { Feature } from '../../core/model/feature'
import { call } from '../api'
import { ActionDialog } from '../shell/action-dialog'
import { offerUndo, useOperation } from '../store'
import { type DialogProps, DiffView, Notice, Spinner } from '../ui'

export default function IndexDialog({ feature, onClose }: DialogProps & { feature: Feature }) {
  const { data, error } = useOperation('generate.indexes', { feature: feature.path })

  async function approve() {
    const { written, changed } = await call('generate.indexes', { feature: feature.path, write: true })
    if (written) offerUndo(`Wrote ${changed.join(' and ')}.`)
  }

  const description = 'Both files are made anew from the task lists, which stay as they are.'
  return (
    <ActionDialog
      title="Refresh task index and order"
      description={description}
      size="large"
      action="Write"
      isReady={Boolean(data?.diff)}
      run={approve}
      problem={error}
      onClose={onClose}
    >
      {!data && !error && <Spinner fill />}
      {data?.warnings.map((warning) => (
        <Notice key={warning} tone="warning">
          {warning}
        </Notice>
      ))}
      {data && (data.diff ? <DiffView diff={data.diff} /> : <Notice tone="success">Both are up to date.</Notice>)}
    </ActionDialog>
  )
}
