import { call } from '../api'
import { ActionDialog } from '../shell/action-dialog'
import { useOperation } from '../store'
import { type DialogProps, toast } from '../ui'
import { FileNames } from './file-names'
import { useFormatField } from './use-format'

export default function SetUpDialog({ onClose }: DialogProps) {
  const { format, field } = useFormatField()
  const preview = useOperation('project.init', { format, dryRun: true }, { keepPrevious: true })
  const isSetUp = preview.data?.changed.length === 0

  async function setUp() {
    await call('project.init', { format })
    toast('The folder is set up.', { tone: 'success' })
  }

  return (
    <ActionDialog
      title="Set up this folder"
      description="Files that exist stay as they are."
      action="Set up"
      isReady={!isSetUp}
      problem={preview.error}
      onClose={onClose}
      run={setUp}
    >
      {field}
      {isSetUp ? (
        <p className="muted">It is already set up for this format.</p>
      ) : (
        <FileNames files={preview.data?.changed} />
      )}
    </ActionDialog>
  )
}
