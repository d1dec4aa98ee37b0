import { counted } from '../../core/text/counted'
import { call } from '../api'
import { ActionDialog } from '../shell/action-dialog'
import { offerUndo, selectTask, useOperation, useStore } from '../store'
import { type DialogProps, DiffView, Notice, Spinner } from '../ui'

export default function RenumberDialog({ feature, onClose }: DialogProps & { feature: string }) {
  const { data: preview, error } = useOperation('graph.renumber', { feature, dryRun: true })
  const count = error ? 0 : (preview?.renamed.length ?? 0)

  async function renumber(): Promise<void> {
    const { renamed } = await call('graph.renumber', { feature })
    const moved = renamed.find(({ from }) => from === useStore.getState().taskKey)
    if (moved) selectTask(moved.to)
    offerUndo(`Renumbered ${counted(renamed.length, 'task')}.`)
  }

  return (
    <ActionDialog
      title="Renumber in execution order"
      description="Tasks stay where they are. Their IDs change, and so does every reference in this feature's documents."
      size={count > 0 ? 'large' : 'medium'}
      action={count > 0 ? `Renumber ${counted(count, 'task')}` : 'Renumber'}
      isReady={count > 0}
      run={renumber}
      problem={error}
      onClose={onClose}
    >
      {!preview && !error && <Spinner fill />}
      {preview && !error && count === 0 && <Notice tone="success">The IDs are already in execution order.</Notice>}
      {preview && count > 0 && (
        <>
          {preview.warnings.map((warning) => (
            <Notice key={warning} tone="warning">
              {warning}
            </Notice>
          ))}
          <DiffView diff={preview.diff ?? ''} />
        </>
      )}
    </ActionDialog>
  )
}
