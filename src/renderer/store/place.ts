import { call } from '../api'
import { type FeatureSummary, type State, useStore } from './state'

const REMEMBER_DELAY = 300

const openTasks = ({ tasks }: FeatureSummary) => tasks.total - tasks.done - tasks.skipped

/** The branch's feature, else the newest one that is under way. */
function likeliestFeature(features: FeatureSummary[], branch: string | null): FeatureSummary | undefined {
  const readable = features.filter((feature) => feature.tasks.total > 0)
  return (
    features.find(({ name }) => name === branch?.split('/').at(-1)) ??
    readable.findLast((feature) => feature.tasks.done > 0 && openTasks(feature) > 0) ??
    readable.findLast((feature) => openTasks(feature) > 0) ??
    readable.at(-1) ??
    features[0]
  )
}

/** Where the window was when this folder was last open. What is stored may be outdated or damaged. */
export function firstPlace(folder: State['folder'], features: FeatureSummary[]): Partial<State> {
  const { feature, view, task, grouping, sidebar } = folder?.place ?? {}
  const remembered = features.find(({ path }) => path === feature)
  const fallback = feature === null ? undefined : likeliestFeature(features, folder?.branch ?? null)
  return {
    featurePath: (remembered ?? fallback)?.path ?? null,
    view: typeof view === 'string' ? view : 'board',
    taskKey: remembered && typeof task === 'string' ? task : null,
    grouping: grouping === 'status' || grouping === 'story' ? grouping : 'phase',
    hasSidebar: sidebar !== false,
    panel: null,
  }
}

export function keepPlace(): void {
  let timer: number | undefined
  let kept = ''
  useStore.subscribe(({ folder, features, featurePath, view, taskKey, grouping, hasSidebar }, previous) => {
    const place = { feature: featurePath, view, task: taskKey, grouping, sidebar: hasSidebar }
    const current = JSON.stringify([folder?.root, place])
    if (current === kept) return
    kept = current
    clearTimeout(timer)
    if (features.length === 0) return
    // Writing the settings must not hold up a folder's first board, or follow every arrow key.
    const canWait = folder?.root !== previous.folder?.root || taskKey !== previous.taskKey
    // Losing the place is not worth an error message.
    timer = window.setTimeout(() => call('app.remember', { place }).catch(() => {}), canWait ? REMEMBER_DELAY : 0)
  })
}
