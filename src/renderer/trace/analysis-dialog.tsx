import { useEffect, useState } from 'react'
import { type ErrorReport, reportOf } from '../../core/model/errors'
import { counted } from '../../core/rules/severities'
import { call } from '../api'
import type { ResultOf } from '../api/types'
import { openSource, write } from '../store'
import { Button, Dialog, type DialogProps, DiffView, ErrorNotice, Spinner, toast } from '../ui'

/** The diff shows what an earlier report loses, so accepting it is the confirmation to replace one. */
export default function AnalysisDialog({ feature, onClose }: DialogProps & { feature: string }) {
  const [preview, setPreview] = useState<ResultOf<'trace.writeAnalysis'>>()
  const [error, setError] = useState<ErrorReport>()
  useEffect(() => {
    call('trace.writeAnalysis', { feature, force: true, dryRun: true }).then(setPreview, (thrown) =>
      setError(reportOf(thrown)),
    )
  }, [feature])

  async function save() {
    onClose()
    const result = await write('trace.writeAnalysis', { feature, force: true })
    if (result)
      toast(`Wrote ${result.file}.`, {
        action: { label: 'Show', run: () => openSource({ file: result.file, line: 1 }) },
      })
  }

  const footer = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button type="submit" variant="primary" disabled={!preview}>
        Write
      </Button>
    </>
  )
  const description =
    preview && `${preview.summary.overall_status}, with ${counted(preview.findings.length, 'finding')}.`
  return (
    <Dialog
      title="Write analysis"
      description={description}
      size="large"
      footer={footer}
      onClose={onClose}
      onSubmit={save}
    >
      {error ? <ErrorNotice error={error} /> : preview ? <DiffView diff={preview.diff ?? ''} /> : <Spinner />}
    </Dialog>
  )
}
