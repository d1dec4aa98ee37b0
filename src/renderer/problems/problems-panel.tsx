import { Wrench } from 'lucide-react'
import { useState } from 'react'
import { groupBy } from '../../core/graph/collect'
import type { Feature } from '../../core/model/feature'
import { describeCounts } from '../../core/rules/severities'
import { Panel } from '../shell/panel'
import { useOperation } from '../store'
import { Button, Pending, SearchInput } from '../ui'
import { ProblemGroup } from './problem-group'
import { type ListedProblem, previewFixes } from './problems'
import styles from './problems.module.css'

/** With no more problems than this, every group starts open. */
const FEW = 12

const holds = ({ message, rule, file }: ListedProblem, query: string) =>
  `${message} ${rule} ${file}`.toLowerCase().includes(query.trim().toLowerCase())

export default function ProblemsPanel({ feature }: { feature: Feature }) {
  const { data, error } = useOperation('lint.run', { feature: feature.path })
  const rules = useOperation('lint.rules', {}).data?.rules
  const [query, setQuery] = useState('')

  const shown = data?.problems.filter((problem) => holds(problem, query)) ?? []
  const fixable = shown.filter((problem) => problem.fix)
  const actions = (
    <>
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
    </>
  )
  return (
    <Panel title="Problems" summary={data && describeCounts(data.counts)} actions={actions}>
      <div className={styles.groups}>
        {(error || !data) && <Pending error={error} label="Checking…" />}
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
    </Panel>
  )
}
