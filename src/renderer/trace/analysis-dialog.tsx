import { counted } from '../../core/text/counted'
import { call } from '../api'
import { ActionDialog } from '../shell/action-dialog'
import { openSource, useOperation } from '../store'
import { type DialogProps, DiffView, Spinner, toast } from '../ui'

/** The diff shows what an earlier report loses, so accepting it is the confirmation to replace one. */
export default function AnalysisDialog({ feature, onClose }: DialogProps & { feature: string }) {
  const { data: preview, error } = useOperation('trace.writeAnalysis', { feature, force: true, dryRun: true })

  async function save() {
    const { file } = await call('trace.writeAnalysis', { feature, force: true })
    toast(`Wrote ${file}.`, { tone: 'success', action: { label: 'Show', run: () => openSource({ file, line: 1 }) } })
  }

  const description =
    preview && `${preview.summary.overall_status}, with ${counted(preview.findings.length, 'finding')}.`
  return (
    <ActionDialog
      title="Write analysis"
      description={description}
      size="large"
      action="Write"
      isReady={Boolean(preview)}
      problem={error}
      onClose={onClose}
      run={save}
    >
      {preview ? <DiffView diff={preview.diff ?? ''} /> : !error && <Spinner fill />}
    </ActionDialog>
  )
}
