import { FileQuestion } from 'lucide-react'
import { type Feature, UNREADABLE_FILE } from '../../core/model/feature'
import { useConnection } from '../api'
import { Inspector } from '../inspector/inspector'
import { openSource, refreshAll, useStore } from '../store'
import { Button, EmptyState, Notice, SourceLink, Spinner } from '../ui'
import { Mount } from '../ui/mount'
import styles from './app.module.css'
import { CommandButton } from './command-button'
import { panels, views } from './contributions'
import { Header } from './header'
import { Pane } from './mount'

export function FeaturePage({ path }: { path: string }) {
  const feature = useStore((state) => state.feature)
  const error = useStore((state) => state.loadError)
  const isConnected = useConnection((state) => state.isConnected)
  const view = useStore((state) => views.find(({ id }) => id === state.view) ?? views[0])
  const panel = useStore((state) => panels.find(({ id }) => id === state.panel))
  const selectionCount = useStore((state) => state.selectionCount)
  if (error && (isConnected || !feature)) {
    const actions = (
      <>
        <Button onClick={refreshAll}>Look again</Button>
        <CommandButton command="view.overview" variant="primary" />
      </>
    )
    return (
      <EmptyState icon={FileQuestion} title="This feature cannot be opened" actions={actions}>
        {error.code === 'usage' ? `${path} was moved or deleted, or is not on this branch.` : error.message} It shows
        again as soon as it is back.
      </EmptyState>
    )
  }
  return (
    <>
      <Header path={path} view={view?.id} />
      {!feature && <Spinner fill />}
      {feature && (
        <div className={styles.split}>
          <div className={styles.centre}>
            <BrokenFiles feature={feature} />
            {view && (
              <div key={view.id} role="tabpanel" aria-label={view.title} className={styles.view}>
                <Pane name={`The ${view.title} view`}>
                  <Mount component={view.component} props={{ feature }} fallback={<Spinner fill />} />
                </Pane>
              </div>
            )}
            {panel && (
              <div key={panel.id} className={styles.panel}>
                <Pane name="The panel">
                  <Mount component={panel.component} props={{ feature }} fallback={<Spinner fill />} />
                </Pane>
              </div>
            )}
          </div>
          <Pane key={selectionCount} name="The inspector">
            <Inspector feature={feature} />
          </Pane>
        </div>
      )}
    </>
  )
}

function BrokenFiles({ feature }: { feature: Feature }) {
  const broken = feature.problems.filter((problem) => problem.rule === UNREADABLE_FILE)
  if (broken.length === 0) return null
  return (
    <div className={styles.notices}>
      {[...new Map(broken.toReversed().map((problem) => [problem.file, problem])).values()].map((problem) => (
        <Notice
          key={problem.file}
          tone="danger"
          actions={
            <Button size="small" onClick={() => openSource(problem)}>
              Show the line
            </Button>
          }
        >
          <SourceLink source={problem} /> {problem.message} The file is read-only until that is mended; nothing was
          lost.
        </Notice>
      ))}
    </div>
  )
}
