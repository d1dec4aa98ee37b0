import { useState } from 'react'
import { counted } from '../../core/text/counted'
import type { ResultOf } from '../api/types'
import { FileList, type FileRow } from '../history/file-list'
import { Checkbox, Chip, SearchInput, Spacer } from '../ui'
import styles from './commit.module.css'

interface Props extends Pick<ResultOf<'git.prepareCommit'>, 'files' | 'tick'> {
  chosen: ReadonlySet<string>
  onChoose(files: string[], isChosen: boolean): void
}

const FILTER_FROM = 10

/** The task's own files come first, then its tick, then every other change. */
export function FileChooser({ files, tick, chosen, onChoose }: Props) {
  const [filter, setFilter] = useState('')
  const shown = files.filter(({ file }) => file.toLowerCase().includes(filter.toLowerCase()))
  const rowsOf = (isOwn: boolean) =>
    shown
      .filter(({ own }) => own === isOwn)
      .map(
        ({ file, kind, staged }): FileRow => ({
          file,
          kind,
          isClosedAtFirst: !isOwn,
          before: (
            <Checkbox
              aria-label={`Commit ${file}`}
              checked={chosen.has(file)}
              onChange={(isChosen) => onChoose([file], isChosen)}
            />
          ),
          after: staged && <Chip>Staged</Chip>,
        }),
      )
  const offered = new Set(files.map(({ file }) => file))
  const tickRows = tick
    .filter(({ file }) => !offered.has(file))
    .map(
      (diff): FileRow => ({
        ...diff,
        diff,
        isClosedAtFirst: true,
        before: <Checkbox aria-label={`Commit the tick in ${diff.file}`} checked disabled onChange={() => {}} />,
        after: <Chip tone="success">This task’s tick</Chip>,
      }),
    )
  return (
    <>
      <div className={styles.bar}>
        {files.length === 0 ? (
          <span className="muted">{tick.length > 0 ? 'No other file' : 'No file'} has changed.</span>
        ) : (
          <Checkbox
            checked={shown.length > 0 && shown.every(({ file }) => chosen.has(file))}
            onChange={(isChosen) =>
              onChoose(
                shown.map(({ file }) => file),
                isChosen,
              )
            }
          >
            {chosen.size} of {counted(files.length, 'changed file')}
          </Checkbox>
        )}
        <Spacer />
        {files.length >= FILTER_FROM && (
          <SearchInput
            aria-label="Filter the files"
            placeholder="Filter"
            value={filter}
            onChange={({ target }) => setFilter(target.value)}
            // Enter in a field would send the form, and so commit.
            onKeyDown={(event) => event.key === 'Enter' && event.preventDefault()}
          />
        )}
      </div>
      <FileList rows={[...rowsOf(true), ...tickRows, ...rowsOf(false)]} label="Changed files" />
    </>
  )
}
