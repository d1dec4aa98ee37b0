import type { Feature } from '../../core/model/feature'
import { progressOf } from '../../core/model/progress'
import { useOperation } from '../store'
import { Spinner } from '../ui'
import { dayOf } from './commit-marks'
import styles from './progress-chart.module.css'

/** The share of the width that is kept for the present, however long ago the last commit was. */
const PRESENT = 0.06

interface Point {
  /** From 0 to 1. */
  x: number
  done: number
  total: number
}

/** Commits stand by their time, or evenly where they share one. A clock that ran backwards does not turn the line. */
function place(dates: readonly string[]): number[] {
  let latest = 0
  const times = dates.map((date) => {
    latest = Math.max(latest, Date.parse(date))
    return latest
  })
  const [first = 0] = times
  const share = (time: number, position: number) =>
    latest > first ? (time - first) / (latest - first) : position / Math.max(1, times.length - 1)
  return times.map((time, position) => share(time, position) * (1 - 2 * PRESENT))
}

function steps(points: readonly Point[], field: 'done' | 'total', highest: number): string {
  const y = (point: Point) => 100 - (100 * point[field]) / highest
  return `${points.map((point, position) => (position ? `H${100 * point.x}V${y(point)}` : `M0,${y(point)}`)).join('')}H100`
}

/** Done and total tasks over time, ending with the file as it is now. */
export function ProgressChart({ feature }: { feature: Feature }) {
  const { data, error } = useOperation('git.progress', { feature: feature.path })
  const committed = data?.progress ?? []
  const now = progressOf(feature.tasks)
  const xs = place(committed.map(({ date }) => date))
  const points = [
    ...committed.map((point, position) => ({ ...point, x: xs[position] ?? 0 })),
    { ...now, x: 1 - PRESENT },
  ]
  const highest = Math.max(1, ...points.map(({ total }) => total))
  const done = steps(points, 'done', highest)
  const [first] = committed
  const start = first && dayOf(first.date)
  const since = first ? `${first.done} of ${first.total} tasks done on ${start}, ` : ''
  return (
    <figure className={styles.chart}>
      <figcaption className={styles.ends}>
        <h2>Progress</h2>
        <span className="muted">
          {now.done} of {now.total} done
        </span>
      </figcaption>
      <svg
        viewBox="0 0 100 100"
        preserveAspectRatio="none"
        role="img"
        visibility={data ? undefined : 'hidden'}
        aria-label={`Progress over time: ${since}${now.done} of ${now.total} now`}
      >
        <path className={styles.area} d={`${done}V100H0Z`} />
        <path className={styles.total} d={steps(points, 'total', highest)} />
        <path className={styles.done} d={done} />
      </svg>
      <div className={`muted ${styles.ends} ${styles.axis}`}>
        <span>{data ? start : (error?.message ?? <Spinner label="Reading the history…" />)}</span>
        <span>Dashed: all tasks</span>
        <span>Now</span>
      </div>
    </figure>
  )
}
