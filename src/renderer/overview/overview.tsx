import { FolderPlus } from 'lucide-react'
import { CommandButton } from '../shell/command-button'
import { useOperation, useStore } from '../store'
import { EmptyState, Pending, Spacer, Toolbar } from '../ui'
import { FeatureRow } from './feature-row'
import styles from './overview.module.css'

function NoFeatures() {
  const { data } = useOperation('project.formats', {})
  const inUse = data?.formats.find(({ id }) => id === data.inUse)
  const actions = (
    <>
      {data && !inUse && <CommandButton command="project.init" />}
      <CommandButton command="project.newFeature" variant="primary" />
    </>
  )
  return (
    <EmptyState icon={FolderPlus} title="No features here yet" actions={actions}>
      {inUse ? `This folder is set up for ${inUse.label}.` : 'This folder holds no spec, plan or task list.'} A new
      feature starts with a spec and a plan for you to fill in.
    </EmptyState>
  )
}

export default function Overview() {
  const features = useStore((state) => state.features)
  const { data, error } = useOperation('overview.all', {})
  const summaries = new Map(data?.features.map((summary) => [summary.path, summary]))
  const sum = (count: 'done' | 'total') => features.reduce((total, { tasks }) => total + tasks[count], 0)
  return (
    <>
      <Toolbar>
        <h1 className={styles.heading}>Overview</h1>
        {features.length > 0 && (
          <>
            <span className="muted">
              {sum('done')} of {sum('total')} tasks done
            </span>
            <Spacer />
            <CommandButton command="project.newFeature" variant="primary" />
          </>
        )}
      </Toolbar>
      {error && <Pending error={error} />}
      {features.length === 0 ? (
        <NoFeatures />
      ) : (
        <ul className={styles.features} aria-label="All features">
          {features.map((feature) => (
            <FeatureRow key={feature.path} feature={feature} summary={summaries.get(feature.path)} />
          ))}
        </ul>
      )}
    </>
  )
}
