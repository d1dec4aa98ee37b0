import type { Feature } from '../../core/model/feature'
import { useOperation, write } from '../store'
import { Button, Dialog, type DialogProps, DiffView, ErrorNotice, Notice, Spinner, toast } from '../ui'

export default function IndexDialog({ feature, onClose }: DialogProps & { feature: Feature }) {
  const { data, error } = useOperation('generate.indexes', { feature: feature.path })

  async function approve() {
    onClose()
    const result = await write('generate.indexes', { feature: feature.path, write: true })
    if (result?.written) toast(`Wrote ${result.changed.join(' and ')}.`, { tone: 'success' })
  }

  const footer = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button variant="primary" disabled={!data?.diff} onClick={approve}>
        Write
      </Button>
    </>
  )
  const description = 'Both files are made anew from the task lists, which stay as they are.'
  return (
    <Dialog
      title="Refresh task index and order"
      description={description}
      size="large"
      footer={footer}
      onClose={onClose}
    >
      {error && <ErrorNotice error={error} />}
      {!data && !error && <Spinner />}
      {data && (data.diff ? <DiffView diff={data.diff} /> : <Notice tone="success">Both are up to date.</Notice>)}
    </Dialog>
  )
}
