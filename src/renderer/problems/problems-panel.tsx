import { Wrench, X } from 'lucide-react'
import { type KeyboardEvent, useEffect, useRef, useState } from 'react'
import { groupBy } from '../../core/graph/collect'
import type { Feature } from '../../core/model/feature'
import { describeCounts } from '../../core/rules/severities'
import { togglePanel, useOperation } from '../store'
import { Button, ErrorNotice, IconButton, SearchInput, Spacer, Spinner, Toolbar } from '../ui'
import { ProblemGroup } from './problem-group'
import { type ListedProblem, PANEL_ID, previewFixes } from './problems'
import styles from './problems.module.css'

/** With no more problems than this, every group starts open. */
const FEW = 12
const ARROW_STEPS: Record<string, number> = { ArrowDown: 1, ArrowUp: -1 }

function close(): void {
  togglePanel(PANEL_ID)
  document.getElementById('problem-count')?.focus()
}

function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
  if (event.defaultPrevented || !event.currentTarget.contains(event.target as Node)) return
  const step = ARROW_STEPS[event.key]
  if (!step && event.key !== 'Escape') return
  event.preventDefault()
  const rows = [...event.currentTarget.querySelectorAll<HTMLElement>('[data-row]')]
  if (step) rows[rows.indexOf(event.target as HTMLElement) + step]?.focus()
  else close()
}

const holds = ({ message, rule, file }: ListedProblem, query: string) =>
  `${message} ${rule} ${file}`.toLowerCase().includes(query.trim().toLowerCase())

export default function ProblemsPanel({ feature }: { feature: Feature }) {
  const { data, error } = useOperation('lint.run', { feature: feature.path })
  const rules = useOperation('lint.rules', {}).data?.rules
  const [query, setQuery] = useState('')
  const panel = useRef<HTMLElement>(null)
  useEffect(() => panel.current?.focus(), [])

  const shown = data?.problems.filter((problem) => holds(problem, query)) ?? []
  const fixable = shown.filter((problem) => problem.fix)
  return (
    <section ref={panel} tabIndex={-1} aria-label="Problems" className={styles.panel} onKeyDown={onKeyDown}>
      <Toolbar>
        <h2 className={styles.title}>Problems</h2>
        <span role="status" className="muted">
          {data && describeCounts(data.counts)}
        </span>
        <Spacer />
        <SearchInput
          aria-label="Filter problems"
          placeholder="Filter"
          value={query}
          onChange={(event) => setQuery(event.target.value)}
        />
        {fixable.length > 0 && (
          <Button icon={Wrench} onClick={() => previewFixes(feature.path, fixable)}>
            Fix {fixable.length}…
          </Button>
        )}
        <IconButton icon={X} label="Close problems" shortcut="Mod+Shift+M" onClick={close} />
      </Toolbar>
      <div className={styles.groups}>
        {error && <ErrorNotice error={error} />}
        {!data && !error && <Spinner fill label="Checking…" />}
        {data && shown.length === 0 && (
          <p className={styles.empty}>
            {data.problems.length > 0
              ? 'No problem matches the filter.'
              : 'Nothing is wrong with this plan. It is checked again on every change.'}
          </p>
        )}
        {[...groupBy(shown, ({ severity, rule }) => `${severity} ${rule}`)].map(([key, problems]) => (
          <ProblemGroup
            key={`${feature.path} ${key}`}
            problems={problems}
            summary={rules?.find(({ id }) => id === problems[0]?.rule)?.summary}
            startsOpen={shown.length <= FEW || query !== '' || problems[0]?.severity === 'error'}
          />
        ))}
      </div>
    </section>
  )
}
