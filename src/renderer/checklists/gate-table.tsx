import type { ReactNode } from 'react'
import type { Gate, GateRow, Tally } from '../../core/checklists/gate'
import { counted } from '../../core/text/counted'
import { baseName } from '../../core/text/paths'
import styles from './gate.module.css'

const COLUMNS = ['Checklist', 'Total', 'Passed', 'Failed', 'Pending', 'Rate']

function Row({ name, tally }: { name: ReactNode; tally: Tally & Partial<GateRow> }) {
  const { unreadLines = [] } = tally
  return (
    <tr>
      <th scope="row">
        {name}
        {unreadLines.length > 0 && (
          <div className="muted">
            Not counted: {counted(unreadLines.length, 'item')} with no box, from line {unreadLines[0]}
          </div>
        )}
      </th>
      {tally.unreadable ? (
        <td colSpan={5} className={styles.unreadable}>
          Cannot be read: {tally.unreadable}
        </td>
      ) : (
        <>
          <td>{tally.total}</td>
          <td>{tally.passed}</td>
          <td className={tally.failed > 0 ? styles.failed : undefined}>{tally.failed}</td>
          <td>{tally.pending}</td>
          <td className={tally.rate === 100 ? styles.complete : undefined}>{tally.rate}%</td>
        </>
      )}
    </tr>
  )
}

/** With `onOpen`, each checklist's name is a button. */
export function GateTable({ gate, onOpen }: { gate: Gate; onOpen?(file: string): void }) {
  const nameOf = (file: string) =>
    onOpen ? (
      <button type="button" className={styles.open} onClick={() => onOpen(file)}>
        {baseName(file)}
      </button>
    ) : (
      baseName(file)
    )
  return (
    <table className={styles.table} aria-label="Checklist gate">
      <thead>
        <tr>
          {COLUMNS.map((column) => (
            <th key={column} scope="col">
              {column}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {gate.checklists.map((row) => (
          <Row key={row.file} name={nameOf(row.file)} tally={row} />
        ))}
      </tbody>
      {gate.checklists.length > 1 && (
        <tfoot>
          <Row name="All" tally={gate.totals} />
        </tfoot>
      )}
    </table>
  )
}
