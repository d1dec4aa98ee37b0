import { useState } from 'react'
import { describeReplacement } from '../../core/generate/tasks/replacement'
import { useOperation } from '../store'
import { Checkbox, DiffView, ErrorNotice, Notice, Segmented, Select, SourceLink } from '../ui'
import type { Choices, Draft, DraftTask } from './choices'
import { DraftBoard } from './draft-board'
import styles from './generate.module.css'
import { Report } from './report'

type Tab = 'board' | 'gaps' | 'diff' | 'report'

interface Props {
  draft: Draft
  proposed: readonly DraftTask[]
  choices: Choices
  choose(change: Partial<Choices>): void
}

function Settings({ draft, choices, choose }: Omit<Props, 'proposed'>) {
  const formats = useOperation('project.formats', {}).data?.formats ?? []
  const format = choices.format ?? draft.format
  return (
    <>
      {!formats.find(({ id }) => id === format)?.testFirst && (
        <Checkbox
          checked={choices.tests ?? draft.tasks.some(({ type }) => type === 'test')}
          onChange={(tests) => choose({ tests })}
        >
          Test tasks
        </Checkbox>
      )}
      {!draft.isUpdate && (
        <Select
          aria-label="Format"
          value={format}
          options={formats.map(({ id, label }) => ({ value: id, label }))}
          onChange={(chosen) => choose({ format: chosen })}
        />
      )}
    </>
  )
}

export function Review(props: Props) {
  const { draft, proposed, choices, choose } = props
  const [tab, setTab] = useState<Tab>('board')
  const tabs: { value: Tab; label: string }[] = [
    { value: 'board', label: 'Board' },
    { value: 'gaps', label: `Gaps (${draft.gaps.length})` },
    { value: 'diff', label: 'Diff' },
    { value: 'report', label: 'Report' },
  ]
  const board = (tasks: readonly DraftTask[]) => (
    <DraftBoard proposed={tasks} kept={draft.tasks} choices={choices} choose={choose} />
  )
  const flagged = proposed.filter(({ gap }) => gap)
  return (
    <>
      <div className={styles.bar}>
        <Segmented<Tab> label="Show" value={tab} options={tabs} onChange={setTab} />
        <Settings {...props} />
      </div>
      {draft.objection && <ErrorNotice error={draft.objection} />}
      {draft.warnings.length > 0 && <Notice tone="warning">{draft.warnings.join(' ')}</Notice>}
      {draft.replacements.map((replacement) => (
        <Notice key={replacement.prohibited} actions={<SourceLink source={replacement} />}>
          {describeReplacement(replacement)}
        </Notice>
      ))}
      <div className={styles.stage}>
        {tab === 'board' && board(proposed)}
        {tab === 'gaps' &&
          (flagged.length > 0 ? board(flagged) : <p className="muted">The plan has a place for every task.</p>)}
        {(tab === 'diff' || (tab === 'board' && draft.isUpdate)) && <DiffView diff={draft.diff ?? ''} />}
        {tab === 'report' && <Report draft={draft} />}
      </div>
    </>
  )
}
