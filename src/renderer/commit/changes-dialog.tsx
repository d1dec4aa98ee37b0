import { FileList } from '../history/file-list'
import { useOperation } from '../store'
import { Chip, Dialog, type DialogProps, ErrorNotice, Spinner } from '../ui'

export default function ChangesDialog({ onClose }: DialogProps) {
  const { data, error } = useOperation('git.status', {})
  const rows = data?.files.map((change) => ({ ...change, after: change.staged && <Chip>Staged</Chip> }))
  const none = data?.repository ? 'Everything is committed.' : 'This folder has no git repository.'
  const description =
    rows?.length === 0 ? none : 'To commit some of them, select their task and choose “Complete and commit”.'
  return (
    <Dialog title="Uncommitted changes" description={description} size="large" onClose={onClose}>
      {error && <ErrorNotice error={error} />}
      {rows ? <FileList rows={rows} label="Uncommitted files" /> : <Spinner />}
    </Dialog>
  )
}
