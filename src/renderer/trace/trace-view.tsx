import { Waypoints } from 'lucide-react'
import { useState } from 'react'
import type { Feature } from '../../core/model/feature'
import { isGuess, sectionsOf } from '../../core/trace/labels'
import type { TraceRow } from '../../core/trace/model'
import { CommandButton } from '../shell/command-button'
import { useOperation } from '../store'
import { Button, EmptyState, Notice, Pending, SearchInput, Segmented, Spacer, stepThroughRows, Toolbar } from '../ui'
import styles from './trace.module.css'
import { TraceEntry } from './trace-entry'

const ROWS_AT_ONCE = 200

const FILTERS = {
  All: () => true,
  'No task': (row: TraceRow) => row.coverage === 'none',
  Likely: isGuess,
  Covered: (row: TraceRow) => row.coverage !== 'none' && !isGuess(row),
}
type Filter = keyof typeof FILTERS

function holds({ id, title, tasks }: TraceRow, query: string): boolean {
  return `${id} ${title}`.toLowerCase().includes(query) || tasks.some((task) => task.id.toLowerCase() === query)
}

function TraceSection({ title, rows, feature }: { title: string; rows: TraceRow[]; feature: string }) {
  const [limit, setLimit] = useState(ROWS_AT_ONCE)
  return (
    <section aria-label={title}>
      <h2 className={styles.heading}>
        {title} <span className="muted">{rows.length}</span>
      </h2>
      <ul>
        {rows.slice(0, limit).map((row) => (
          <TraceEntry key={row.key} row={row} feature={feature} />
        ))}
      </ul>
      {rows.length > limit && (
        <Button className={styles.inset} onClick={() => setLimit(limit * 3)}>
          Show more ({rows.length - limit} left)
        </Button>
      )}
    </section>
  )
}

export default function TraceView({ feature }: { feature: Feature }) {
  const { data, error } = useOperation('trace.read', { feature: feature.path })
  const [filter, setFilter] = useState<Filter>('All')
  const [query, setQuery] = useState('')
  if (!data) return <Pending error={error} />
  const all = data.requirements
  if (all.length === 0) {
    const actions = <CommandButton command="view.documents">Open the documents</CommandButton>
    return (
      <EmptyState icon={Waypoints} title="Nothing to trace yet" actions={actions}>
        {data.spec
          ? `No stories, requirements or criteria could be read from ${data.spec}.`
          : 'This feature has no spec.'}{' '}
        Write them, and each shows here with its tasks.
      </EmptyState>
    )
  }
  const shown = all.filter((row) => FILTERS[filter](row) && holds(row, query.trim().toLowerCase()))
  const options = (Object.keys(FILTERS) as Filter[]).map((value) => ({
    value,
    label: `${value} ${all.filter(FILTERS[value]).length}`,
  }))
  return (
    <>
      <Toolbar>
        <Segmented<Filter> label="Coverage" value={filter} options={options} onChange={setFilter} />
        <SearchInput
          aria-label="Filter requirements"
          placeholder="Filter"
          value={query}
          onChange={(event) => setQuery(event.target.value)}
        />
        <Spacer />
        <CommandButton command="trace.analyze" compacts />
      </Toolbar>
      <section aria-label="Coverage of the spec" className={styles.list} onKeyDown={stepThroughRows}>
        {feature.tasks.length === 0 && (
          <div className={styles.inset}>
            <Notice actions={<CommandButton command="generate.tasks" size="small" />}>
              This feature has no tasks, so nothing is covered yet.
            </Notice>
          </div>
        )}
        {shown.length === 0 && <p className={styles.empty}>Nothing matches the filter.</p>}
        {sectionsOf(shown).map(([title, rows]) => (
          <TraceSection key={`${feature.path} ${title}`} title={title} rows={rows} feature={feature.path} />
        ))}
      </section>
    </>
  )
}
