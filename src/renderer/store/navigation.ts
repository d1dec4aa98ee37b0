import type { Source } from '../../core/model/source'
import { isWithin } from '../../core/text/paths'
import { useStore } from './state'

/** `null` shows the overview. */
export function selectFeature(path: string | null): void {
  if (path === useStore.getState().featurePath) return
  useStore.setState({
    featurePath: path,
    feature: null,
    traits: null,
    loadError: null,
    taskKey: null,
    sourceTarget: null,
  })
}

/** By key. May follow `selectFeature` at once. `null` closes the inspector. */
export function selectTask(taskKey: string | null): void {
  useStore.setState((state) =>
    state.taskKey === taskKey ? state : { taskKey, selectionCount: state.selectionCount + 1 },
  )
}

export function showView(view: string): void {
  useStore.setState({ view })
}

export function toggleSidebar(): void {
  useStore.setState(({ hasSidebar }) => ({ hasSidebar: !hasSidebar }))
}

export function togglePanel(id: string): void {
  useStore.setState(({ panel }) => ({ panel: panel === id ? null : id }))
}

/** Shows a line in the Documents view, of the feature that the file belongs to. */
export function openSource({ file, line }: Source): void {
  const { feature, features, featurePath } = useStore.getState()
  if (!feature?.documents.some((document) => document.file === file)) {
    const owner = features.findLast(({ path }) => isWithin(path, file))
    selectFeature(owner?.path ?? featurePath ?? features[0]?.path ?? null)
  }
  useStore.setState({ view: 'documents', sourceTarget: { file, line } })
}
