import { ArrowUpRight } from 'lucide-react'
import { type ReactNode, useMemo, useState } from 'react'
import { dependentsOf, type End, isOutside, isTask, type Link, nameOf, readinessOf, waitsFor } from '../../core/graph'
import { isFinished, type Task } from '../../core/model/task'
import { selectFeature, selectTask, useStore } from '../store'
import { Button, InlineText, Section, SourceLink, StatusIcon } from '../ui'
import styles from './relations.module.css'

const SHOWN_AT_FIRST = 5

const REASONS: Record<Link['kind'], string> = { stated: 'stated', structural: 'by order', inferred: 'inferred' }

/** What the task waits for, and what waits for it. */
export function Relations({ task }: { task: Task }) {
  const graph = useStore((state) => state.graph)
  const { waits, dependents } = useMemo(
    () => ({
      waits: graph && !isFinished(task) ? waitsFor(graph, task) : [],
      dependents: graph ? dependentsOf(graph, task, { direct: true }).filter((other) => !isFinished(other)) : [],
    }),
    [graph, task],
  )
  const isReady = graph && readinessOf(graph, task) === 'ready'
  return (
    <>
      {(isReady || waits.length > 0) && (
        <Section title="Waits for">
          {isReady && <p className="muted">Nothing. It is ready to start.</p>}
          <ShortList items={waits}>
            {({ on, link }) => <Related key={isTask(on) ? on.key : on.name} end={on} link={link} />}
          </ShortList>
        </Section>
      )}
      {dependents.length > 0 && (
        <Section title="Unblocks">
          <ShortList items={dependents}>{(other) => <Related key={other.key} end={other} />}</ShortList>
        </Section>
      )}
    </>
  )
}

function ShortList<Item>({ items, children }: { items: Item[]; children(item: Item): ReactNode }) {
  const [limit, setLimit] = useState(SHOWN_AT_FIRST)
  if (items.length === 0) return null
  return (
    <ul className={styles.list}>
      {items.slice(0, limit).map(children)}
      {items.length > limit && (
        <li>
          <Button variant="ghost" size="small" onClick={() => setLimit(limit * 10)}>
            {items.length - limit} more
          </Button>
        </li>
      )}
    </ul>
  )
}

function Related({ end, link }: { end: End; link?: Link }) {
  function show() {
    if (isTask(end)) selectTask(end.key)
    else if (isOutside(end)) selectFeature(end.feature)
  }
  return (
    <li className={styles.related}>
      <button type="button" className={styles.task} title={isTask(end) ? end.title : undefined} onClick={show}>
        {isTask(end) ? <StatusIcon status={end.status} /> : <ArrowUpRight size={14} aria-hidden />}
        <span className={styles.id}>{nameOf(end)}</span>
        <span className="truncate">{isTask(end) && <InlineText text={end.title} />}</span>
      </button>
      {link && (
        <span title={link.sharedFile && `Both write ${link.sharedFile}`}>
          <SourceLink source={link}>{REASONS[link.kind]}</SourceLink>
        </span>
      )}
    </li>
  )
}
