import { useState } from 'react'
import { type ErrorReport, reportOf } from '../../core/model/errors'
import { baseName } from '../../core/text/paths'
import { call } from '../api'
import type { ResultOf } from '../api/types'
import { useOperation } from '../store'
import { Button, Chip, Dialog, type DialogProps, ErrorNotice, Notice, Select, SourceLink, Spinner, toast } from '../ui'
import styles from './migrate.module.css'

type Migration = ResultOf<'artifacts.migrate'>

const KIND_LABELS = { adjusted: 'Adjusted', unplaced: 'No field' }

function Notes({ notes }: Pick<Migration, 'notes'>) {
  if (notes.length === 0) return <p className="muted">Everything has a field, and no value changes.</p>
  return (
    <ul className={styles.notes}>
      {notes.map((note) => (
        <li key={`${note.file}:${note.line}:${note.message}`}>
          <span className={styles.place}>
            <Chip tone={note.kind === 'adjusted' ? 'warning' : 'neutral'}>{KIND_LABELS[note.kind]}</Chip>
            <SourceLink source={note} />
          </span>
          {note.message}
        </li>
      ))}
    </ul>
  )
}

function Preview({ migration: { feature, files, kept, notes } }: { migration: Migration }) {
  const [chosen, choose] = useState<string>()
  const shown = files.find(({ path }) => path === chosen) ?? files[0]
  const keptNotice = kept.length > 0 && <Notice>Left as they are: {kept.map(baseName).join(', ')}.</Notice>
  if (!shown) return keptNotice || <Notice>There is no Markdown to convert.</Notice>
  const options = files.map(({ path }) => ({ value: path, label: path.replace(`${feature}/`, '') }))
  return (
    <>
      {keptNotice}
      <div className={styles.preview}>
        <div className={styles.column}>
          <div className={styles.heading}>
            <Select
              className={styles.file}
              aria-label="New file"
              value={shown.path}
              options={options}
              onChange={choose}
            />
            <span className="muted truncate">from {shown.from.map(baseName).join(', ')}</span>
          </div>
          <section
            key={shown.path}
            className={styles.content}
            aria-label={`Text of ${baseName(shown.path)}`}
            // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it
            tabIndex={0}
          >
            {shown.content}
          </section>
        </div>
        <div className={styles.column}>
          <h3 className={styles.heading}>To check ({notes.length})</h3>
          <Notes notes={notes} />
        </div>
      </div>
    </>
  )
}

export default function MigrateDialog({ feature, onClose }: DialogProps & { feature: string }) {
  const preview = useOperation('artifacts.migrate', { feature, dryRun: true })
  const [isWriting, setWriting] = useState(false)
  const [failure, setFailure] = useState<ErrorReport>()
  const error = failure ?? preview.error
  const count = preview.data?.files.length ?? 0
  const filesLabel = `${count} ${count === 1 ? 'file' : 'files'}`

  async function convert() {
    setWriting(true)
    try {
      await call('artifacts.migrate', { feature })
      toast(`Wrote ${filesLabel}. The YAML is now in use.`, { tone: 'success' })
      onClose()
    } catch (thrown) {
      setFailure(reportOf(thrown))
      setWriting(false)
    }
  }

  const footer = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button variant="primary" type="submit" disabled={count === 0 || isWriting || !!preview.error}>
        {count > 0 ? `Write ${filesLabel}` : 'Write'}
      </Button>
    </>
  )
  return (
    <Dialog
      title="Convert to YAML"
      description="Writes autospec files beside the Markdown and uses them from then on. The originals stay, and Undo takes it back."
      size="large"
      footer={footer}
      onClose={onClose}
      onSubmit={convert}
    >
      {error && <ErrorNotice error={error} />}
      {preview.data ? <Preview migration={preview.data} /> : !error && <Spinner fill label="Converting…" />}
    </Dialog>
  )
}
