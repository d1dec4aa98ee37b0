import { useOperation, write } from '../store'
import { Button, Dialog, type DialogProps, ErrorNotice, toast } from '../ui'
import { FileNames } from './file-names'
import { useFormatField } from './use-format'

export default function SetUpDialog({ onClose }: DialogProps) {
  const { format, field } = useFormatField()
  const preview = useOperation('project.init', { format, dryRun: true }, { keepPrevious: true })
  const isSetUp = preview.data?.changed.length === 0

  async function setUp() {
    if (!(await write('project.init', { format }))) return
    onClose()
    toast('The folder is set up.', { tone: 'success' })
  }

  const footer = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button type="submit" variant="primary" disabled={isSetUp}>
        Set up
      </Button>
    </>
  )
  return (
    <Dialog
      title="Set up this folder"
      description="Files that exist stay as they are."
      footer={footer}
      onClose={onClose}
      onSubmit={setUp}
    >
      {field}
      {isSetUp ? (
        <p className="muted">It is already set up for this format.</p>
      ) : (
        <FileNames files={preview.data?.changed} />
      )}
      {preview.error && <ErrorNotice error={preview.error} />}
    </Dialog>
  )
}
