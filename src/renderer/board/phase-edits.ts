import { phaseName } from '../../core/model/find'
import type { Phase } from '../../core/model/task'
import { call } from '../api'
import { TitleDialog } from '../shell/title-dialog'
import { offerUndo, refreshFeature, useStore } from '../store'
import { openDialog } from '../ui'

const shownFeature = () => useStore.getState().featurePath ?? ''

/** After the given one, else at the end. */
export function addPhase(after?: Phase): Promise<void> {
  const feature = shownFeature()
  return openDialog(TitleDialog, {
    heading: 'New phase',
    description: after && `After ${phaseName(after)}`,
    action: 'Add phase',
    async onSave(title) {
      await call('tasks.addPhase', { feature, after: after?.key, title })
      await refreshFeature()
      offerUndo(`Added the phase ${title.trim()}.`)
    },
  })
}

export function renamePhase({ key, title }: Phase): Promise<void> {
  const feature = shownFeature()
  return openDialog(TitleDialog, {
    heading: 'Rename phase',
    action: 'Rename',
    title,
    onSave: (title) => call('tasks.renamePhase', { feature, phase: key, title }).then(refreshFeature),
  })
}
