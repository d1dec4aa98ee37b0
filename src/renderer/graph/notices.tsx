import { type Graph, isOutside, nameOf } from '../../core/graph'
import { selectFeature, selectTask } from '../store'
import { Button, Notice, SourceLink } from '../ui'
import styles from './graph.module.css'

const MOST_SHOWN = 3
const LONGEST_PATH = 12

/** Cycles, and unfinished work in other features that holds this one up. */
export function Notices({ graph: { cycles, links } }: { graph: Graph }) {
  const waits = links.flatMap((link) =>
    link.from.filter(isOutside).flatMap((on) => (on.isFinished ? [] : { on, link })),
  )
  const byFeature = [...new Map(waits.toReversed().map((wait) => [wait.on.feature, wait])).values()]
  if (cycles.length + byFeature.length === 0) return null
  return (
    <div className={styles.notices}>
      {cycles.slice(0, MOST_SHOWN).map(({ tasks, sources: [source] }) => {
        const names = tasks.slice(0, LONGEST_PATH).map(nameOf)
        const path = [...names, ...(tasks.length > LONGEST_PATH ? ['…'] : []), names[0]].join(' → ')
        const show = (
          <Button size="small" onClick={() => selectTask(tasks[0]?.key ?? null)}>
            Show
          </Button>
        )
        return (
          <Notice key={path} tone="danger" actions={show}>
            These tasks wait for each other in a cycle: {path}. {source && <SourceLink source={source} />}
          </Notice>
        )
      })}
      {cycles.length > MOST_SHOWN && <p className="muted">The Problems panel lists all {cycles.length} cycles.</p>}
      {byFeature.slice(0, MOST_SHOWN).map(({ on, link }) => {
        const open = (
          <Button size="small" onClick={() => selectFeature(on.feature)}>
            Open
          </Button>
        )
        return (
          <Notice key={on.feature} actions={open}>
            Work here waits for {on.name}, which is not finished. <SourceLink source={link} />
          </Notice>
        )
      })}
    </div>
  )
}
