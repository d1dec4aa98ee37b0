import { reportOf } from '../../core/model/errors'
import { call, onEvent } from '../api'
import { closeDialogs } from '../ui/dialog-stack'
import { coalesce } from './coalesce'
import { refreshFeature } from './feature'
import { keepGraph } from './graph'
import { selectFeature } from './navigation'
import { firstPlace, keepPlace } from './place'
import { useStore } from './state'
import { isWriting } from './task-edits'

let needsRescan = false

const refreshFeatures = coalesce(async () => {
  const { folder } = useStore.getState()
  if (!folder || folder.isMissing) return
  const rescan = needsRescan
  needsRescan = false
  // A failure here also fails the reading of the feature, which explains it.
  const reply = await call('features.list', { rescan }).catch(() => null)
  if (reply && useStore.getState().folder?.root === folder.root) useStore.setState(reply)
})

const refreshFolder = coalesce(async () => {
  try {
    const app = await call('app.state', {})
    const { folder } = app
    const undoState = folder?.undoState ?? { undo: null, redo: null }
    const { isLoaded, folder: shown } = useStore.getState()
    if (isLoaded && folder?.root === shown?.root) return useStore.setState({ ...app, undoState })
    const { features } = folder && !folder.isMissing ? await call('features.list', {}) : { features: [] }
    closeDialogs()
    selectFeature(null)
    useStore.setState({ ...app, ...firstPlace(folder, features), features, undoState, isLoaded: true, loadError: null })
  } catch (error) {
    useStore.setState({ loadError: reportOf(error) })
  }
})

/** For when anything may have changed unseen. */
export async function refreshAll(): Promise<void> {
  await refreshFolder()
  needsRescan = true
  await refreshFeatures()
  await refreshFeature()
}

async function onFilesChanged(): Promise<void> {
  if (!isWriting()) await refreshFeature()
  await refreshFeatures()
}

/** Keeps the store in step with the engine for as long as the window lives. */
export function followEngine(): void {
  useStore.subscribe((state, previous) => {
    if (state.featurePath !== previous.featurePath) refreshFeature()
  })
  onEvent((event) => {
    if (event.type === 'undo') useStore.setState({ undoState: event.state })
    else if (event.type === 'git') refreshFolder()
    else if (event.type === 'folder') refreshAll()
    else if (event.type === 'files') onFilesChanged()
  })
  window.addEventListener('focus', () => useStore.getState().isLoaded && refreshAll())
  keepGraph()
  keepPlace()
  refreshFolder()
}
