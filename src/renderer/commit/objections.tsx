import type { ResultOf } from '../api/types'
import { GateTable } from '../checklists/gate-table'
import { InlineText, Notice } from '../ui'
import styles from './commit.module.css'

type Props = Pick<ResultOf<'git.prepareCommit'>, 'waitsOn' | 'gate'>

const NAMED_IN_BRIEF = 3

export function ObjectionsInBrief({ waitsOn, gate }: Props) {
  const names = waitsOn.slice(0, NAMED_IN_BRIEF).map(({ name }) => name)
  if (waitsOn.length === 0 && gate.passed) return null
  return (
    <Notice tone="warning">
      {names.length > 0 && (
        <p>
          Still waits for {names.join(', ')}
          {waitsOn.length > names.length && ' and more'}.
        </p>
      )}
      {!gate.passed && (
        <p>
          The checklist gate is not passed: {gate.totals.total - gate.totals.passed} of {gate.totals.total} items open.
        </p>
      )}
    </Notice>
  )
}

export function Objections({ waitsOn, gate }: Props) {
  return (
    <div className={styles.stack}>
      {waitsOn.length > 0 && (
        <section className={styles.part}>
          <h3>Unfinished dependencies</h3>
          <ul>
            {waitsOn.map(({ name, title, kind }) => (
              <li key={`${name} ${title}`} className="truncate" title={title}>
                <span className="mono">{name}</span> {kind === 'inferred' && <span className="muted">(inferred) </span>}
                <InlineText text={title} />
              </li>
            ))}
          </ul>
        </section>
      )}
      {!gate.passed && (
        <section className={styles.part}>
          <h3>The checklist gate is not passed</h3>
          <GateTable gate={gate} />
        </section>
      )}
    </div>
  )
}
