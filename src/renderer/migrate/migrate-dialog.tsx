import { useState } from 'react'
import { counted } from '../../core/text/counted'
import { baseName } from '../../core/text/paths'
import { call } from '../api'
import type { ResultOf } from '../api/types'
import { ActionDialog } from '../shell/action-dialog'
import { offerUndo, useOperation } from '../store'
import { Chip, type DialogProps, Notice, Select, SourceLink, Spinner } from '../ui'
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
  const { data, error } = useOperation('artifacts.migrate', { feature, dryRun: true })
  const count = data?.files.length ?? 0

  async function convert() {
    await call('artifacts.migrate', { feature })
    offerUndo(`Wrote ${counted(count, 'file')}. The YAML is now in use.`)
  }

  return (
    <ActionDialog
      title="Convert to YAML"
      description="Writes autospec files beside the Markdown and uses them from then on. The originals stay, and Undo takes it back."
      size="large"
      action={count > 0 ? `Write ${counted(count, 'file')}` : 'Write'}
      isReady={count > 0 && !error}
      problem={error}
      onClose={onClose}
      run={convert}
    >
      {data ? <Preview migration={data} /> : !error && <Spinner fill label="Converting…" />}
    </ActionDialog>
  )
}
