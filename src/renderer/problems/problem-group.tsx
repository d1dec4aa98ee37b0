import { BellOff, ChevronDown, ChevronRight, Ellipsis, Wrench } from 'lucide-react'
import { useState } from 'react'
import { offerUndo, openSource, write } from '../store'
import { Button, Chip, InlineText, Menu, MenuItem } from '../ui'
import { type ListedProblem, previewFixes } from './problems'
import styles from './problems.module.css'
import { SeverityIcon } from './severity-icon'

const ROWS_AT_ONCE = 100

async function turnOff({ feature, rule }: ListedProblem): Promise<void> {
  const result = await write('lint.turnOff', { feature, rule })
  if (result) offerUndo(`Turned off ${rule} in ${result.changed.join()}.`)
}

export function FixButton({ problem }: { problem: ListedProblem }) {
  if (!problem.fix) return null
  return (
    <Button
      size="small"
      variant="ghost"
      icon={Wrench}
      className={styles.fix}
      onClick={() => previewFixes(problem.feature, [problem])}
    >
      <span className="truncate">{problem.fix.title}…</span>
    </Button>
  )
}

function ProblemRow({ problem }: { problem: ListedProblem }) {
  const { file, line, message } = problem
  return (
    <li className={styles.row}>
      <button
        type="button"
        data-row
        className={styles.problem}
        title={`Open ${file} at line ${line}`}
        onClick={() => openSource(problem)}
      >
        <InlineText text={message} />{' '}
        <span className={styles.place}>
          {file.split('/').at(-1)}:{line}
        </span>
      </button>
      <FixButton problem={problem} />
    </li>
  )
}

interface Props {
  /** Of one rule and severity. */
  problems: ListedProblem[]
  summary?: string
  startsOpen: boolean
}

export function ProblemGroup({ problems, summary, startsOpen }: Props) {
  const [chosen, setChosen] = useState<boolean>()
  const [limit, setLimit] = useState(ROWS_AT_ONCE)
  const [first] = problems
  if (!first) return null
  const isOpen = chosen ?? startsOpen
  const Chevron = isOpen ? ChevronDown : ChevronRight
  const fixable = problems.filter((problem) => problem.fix)
  return (
    <div>
      <div className={styles.head}>
        <button
          type="button"
          data-row
          aria-expanded={isOpen}
          className={styles.toggle}
          onClick={() => setChosen(!isOpen)}
        >
          <Chevron size={14} aria-hidden />
          <SeverityIcon severity={first.severity} />
          <span className="truncate">{summary ?? first.rule}</span>
          <Chip>{problems.length}</Chip>
          <span className={styles.place}>{first.rule}</span>
        </button>
        <Menu
          align="end"
          trigger={<Button size="small" variant="ghost" icon={Ellipsis} aria-label={`Actions for ${first.rule}`} />}
        >
          {fixable.length > 0 && (
            <MenuItem icon={Wrench} onSelect={() => previewFixes(first.feature, fixable)}>
              Fix {fixable.length} of these…
            </MenuItem>
          )}
          <MenuItem icon={BellOff} onSelect={() => turnOff(first)}>
            Turn this rule off for the project
          </MenuItem>
        </Menu>
      </div>
      {isOpen && (
        <ul>
          {problems.slice(0, limit).map((problem) => (
            <ProblemRow key={problem.key} problem={problem} />
          ))}
          {problems.length > limit && (
            <li className={styles.row}>
              <Button data-row size="small" variant="ghost" onClick={() => setLimit(limit * 3)}>
                Show more ({problems.length - limit} left)
              </Button>
            </li>
          )}
        </ul>
      )}
    </div>
  )
}
