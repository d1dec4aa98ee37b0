import { TriangleAlert } from 'lucide-react'
import { memo, useEffect, useRef, useState } from 'react'
import { type FeatureSummary, selectFeature, useStore } from '../store'
import { InlineText, ProgressBar, SearchInput, stepThroughRows } from '../ui'
import styles from './sidebar.module.css'

const FILTER_FROM = 12

export function FeatureList() {
  const features = useStore((state) => state.features)
  const featurePath = useStore((state) => state.featurePath)
  const [filter, setFilter] = useState('')
  const wanted = filter.trim().toLowerCase()
  const shown = features.filter(({ title, path }) => `${title} ${path}`.toLowerCase().includes(wanted))
  const hasProjects = features.some(({ project }) => project !== features[0]?.project)
  const tabStop = shown.find(({ path }) => path === featurePath) ?? shown[0]
  return (
    <>
      {(features.length >= FILTER_FROM || filter) && (
        <SearchInput
          className={styles.filter}
          aria-label="Filter features"
          placeholder="Filter features"
          value={filter}
          onChange={(event) => setFilter(event.target.value)}
        />
      )}
      <ul className={styles.features} aria-label="Features" onKeyDown={stepThroughRows}>
        {shown.map((feature, index) => (
          <li key={feature.path}>
            {hasProjects && feature.project !== shown[index - 1]?.project && (
              <h3 className={`${styles.project} truncate`}>
                {feature.project === '.' ? 'Top folder' : feature.project}
              </h3>
            )}
            <FeatureEntry feature={feature} isCurrent={feature.path === featurePath} isTabStop={feature === tabStop} />
          </li>
        ))}
        {shown.length === 0 && <li className={styles.none}>{wanted ? 'No feature matches.' : 'No features yet.'}</li>}
      </ul>
    </>
  )
}

interface EntryProps {
  feature: FeatureSummary
  isCurrent: boolean
  isTabStop: boolean
}

const FeatureEntry = memo(function FeatureEntry({ feature, isCurrent, isTabStop }: EntryProps) {
  const { path, name, title, tasks, formatLabel, unreadable } = feature
  const button = useRef<HTMLButtonElement>(null)
  useEffect(() => {
    if (isCurrent) button.current?.scrollIntoView({ block: 'nearest' })
  }, [isCurrent])
  const finished = tasks.done + tasks.skipped
  const noCount = unreadable.length > 0 ? 'Unreadable' : 'No tasks'
  const number = /^\d/.test(title) ? undefined : /^\d+/.exec(name)?.[0]
  return (
    <button
      ref={button}
      type="button"
      data-row
      className={styles.feature}
      title={`${title}\n${path}`}
      aria-current={isCurrent && 'page'}
      tabIndex={isTabStop ? 0 : -1}
      onClick={() => selectFeature(path)}
    >
      <span className="truncate">
        <InlineText text={title || name} />
      </span>
      <span className={styles.facts}>
        <span className="truncate">{number ? `${number} · ${formatLabel}` : formatLabel}</span>
        {unreadable.length > 0 && (
          <TriangleAlert size={12} role="img" aria-label="Has a broken file" color="var(--danger)" />
        )}
        {tasks.total > 0 && (
          <span className={styles.bar} aria-hidden>
            <ProgressBar value={finished} max={tasks.total} label="Tasks finished" />
          </span>
        )}
        <span className={styles.count}>{tasks.total > 0 ? `${finished}/${tasks.total}` : noCount}</span>
      </span>
    </button>
  )
})
