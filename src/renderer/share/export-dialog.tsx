import { ClipboardCopy, Download } from 'lucide-react'
import { useState } from 'react'
import type { ExportFormat } from '../../core/share/table'
import { reportError, useOperation, useStore } from '../store'
import { Button, Dialog, type DialogProps, ErrorNotice, Segmented, toast } from '../ui'
import { download } from '../ui/download'
import styles from './share.module.css'

const TABLES = [
  { value: 'tasks', label: 'Tasks' },
  { value: 'trace', label: 'Trace' },
] as const

const FORMATS = [
  { value: 'markdown', label: 'Markdown' },
  { value: 'csv', label: 'CSV' },
  { value: 'json', label: 'JSON' },
] as const

const PREVIEW_LENGTH = 20_000

export default function ExportDialog({ feature, onClose }: DialogProps & { feature: string }) {
  const [table, setTable] = useState<'tasks' | 'trace'>(useStore.getState().view === 'trace' ? 'trace' : 'tasks')
  const [format, setFormat] = useState<ExportFormat>('markdown')
  const { data, error } = useOperation('share.table', { feature, table, format })
  const copy = (text: string) => navigator.clipboard.writeText(text).then(() => toast('Copied.'), reportError)
  const footer = (
    <>
      <Button icon={ClipboardCopy} disabled={!data} onClick={() => data && copy(data.content)}>
        Copy
      </Button>
      <Button
        icon={Download}
        variant="primary"
        disabled={!data}
        onClick={() => data && download(data.name, data.content)}
      >
        Save file
      </Button>
    </>
  )
  return (
    <Dialog title="Export" size="large" footer={footer} onClose={onClose}>
      <div className={styles.choices}>
        <Segmented<typeof table> label="Table" value={table} options={TABLES} onChange={setTable} />
        <Segmented<ExportFormat> label="Format" value={format} options={FORMATS} onChange={setFormat} />
      </div>
      {error && <ErrorNotice error={error} />}
      <textarea
        readOnly
        wrap="off"
        aria-label="Preview"
        className={styles.preview}
        value={data?.content.slice(0, PREVIEW_LENGTH) ?? ''}
      />
    </Dialog>
  )
}
