import { useState } from 'react'
import { type ErrorReport, reportOf } from '../../core/model/errors'
import { call } from '../api'
import { inTurn, selectTask, useOperation, useStore } from '../store'
import { Button, Dialog, type DialogProps, DiffView, ErrorNotice, Notice, Spinner, toast } from '../ui'
import { UNDO } from './dependency-edits'

export default function RenumberDialog({ feature, onClose }: DialogProps & { feature: string }) {
  const { data: preview, error } = useOperation('graph.renumber', { feature, dryRun: true })
  const [failure, setFailure] = useState<ErrorReport>()
  const [isWriting, setWriting] = useState(false)
  const count = error ? 0 : (preview?.renamed.length ?? 0)
  const tasks = count === 1 ? '1 task' : `${count} tasks`

  async function renumber(): Promise<void> {
    setWriting(true)
    try {
      const { renamed } = await inTurn(() => call('graph.renumber', { feature }))
      const moved = renamed.find(({ from }) => from === useStore.getState().taskKey)
      if (moved) selectTask(moved.to)
      toast(`Renumbered ${tasks}.`, { tone: 'success', action: UNDO })
      onClose()
    } catch (thrown) {
      setFailure(reportOf(thrown))
      setWriting(false)
    }
  }

  const problem = failure ?? error
  const footer = (
    <>
      <Button onClick={onClose}>{count > 0 ? 'Cancel' : 'Close'}</Button>
      {count > 0 && (
        <Button variant="primary" disabled={isWriting} onClick={renumber}>
          Renumber {tasks}
        </Button>
      )}
    </>
  )
  return (
    <Dialog
      title="Renumber in execution order"
      description="Tasks stay where they are. Their IDs change, and so does every reference in this feature's documents."
      size={count > 0 ? 'large' : 'medium'}
      footer={footer}
      onClose={onClose}
    >
      {problem && <ErrorNotice error={problem} />}
      {!preview && !problem && <Spinner />}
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
    </Dialog>
  )
}
