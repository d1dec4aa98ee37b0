import { Trash2, X } from 'lucide-react'
import type { EdgeKind } from '../../core/graph'
import type { Diagram, Wire } from '../../core/graph/diagram/diagram'
import { labelOf } from '../../core/graph/export'
import { phaseName } from '../../core/model/find'
import { reportError } from '../store'
import { Button, IconButton, SourceLink } from '../ui'
import { removeDependency } from './dependency-edits'
import styles from './graph.module.css'
import type { Line } from './scene'

const MOST_LISTED = 6

const REASONS: Record<EdgeKind, string> = {
  stated: 'Stated at',
  structural: 'From the order of the file, at',
  inferred: 'Inferred, as both write one file, at',
}

/** Null for a wire that no statement about two tasks makes. */
export function removerOf({ tasks }: Diagram, wire: Wire): (() => void) | null {
  const [task, on] = [tasks.get(wire.to), tasks.get(wire.from)]
  return task && on && wire.kind === 'stated' ? () => removeDependency(task, on).catch(reportError) : null
}

/** Says what the chosen line stands for, and where that comes from. */
export function LineCard({ line, diagram, onClose }: { line: Line; diagram: Diagram; onClose(): void }) {
  function nameOf(id: string): string {
    const task = diagram.tasks.get(id)
    const cluster = diagram.clusters.find((each) => each.id === id)
    return task ? task.id || `line ${task.line}` : cluster ? labelOf(phaseName(cluster.phase), 28) : ''
  }
  return (
    <section className={styles.card} aria-label="Selected edge">
      <ul>
        {line.wires.slice(0, MOST_LISTED).map((wire) => {
          const remove = removerOf(diagram, wire)
          return (
            <li key={wire.from + wire.to}>
              <div>
                <p>
                  <strong>{nameOf(wire.to)}</strong> waits for <strong>{nameOf(wire.from)}</strong>
                </p>
                <p className="muted">
                  {REASONS[wire.kind]} <SourceLink source={wire} />
                </p>
              </div>
              {remove && (
                <Button size="small" icon={Trash2} onClick={remove}>
                  Remove
                </Button>
              )}
            </li>
          )
        })}
        {line.wires.length > MOST_LISTED && <li className="muted">and {line.wires.length - MOST_LISTED} more</li>}
      </ul>
      <IconButton size="small" icon={X} label="Close" onClick={onClose} />
    </section>
  )
}
