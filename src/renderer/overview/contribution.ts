import { FilePlus2, FolderCog } from 'lucide-react'
import { lazy } from 'react'
import type { Contribution } from '../shell/contribution'
import { useStore } from '../store'
import { openDialog } from '../ui'

const NewFeatureDialog = lazy(() => import('./new-feature-dialog'))
const SetUpDialog = lazy(() => import('./set-up-dialog'))
const hasFolder = () => useStore.getState().folder !== null

export default {
  home: lazy(() => import('./overview')),
  headerItems: [{ id: 'stages', order: 10, component: lazy(() => import('./feature-stages')) }],
  commands: [
    {
      id: 'project.newFeature',
      title: 'New feature…',
      group: 'Folder',
      icon: FilePlus2,
      enabled: hasFolder,
      run: () => openDialog(NewFeatureDialog, {}),
    },
    {
      id: 'project.init',
      title: 'Set up this folder…',
      group: 'Folder',
      icon: FolderCog,
      enabled: hasFolder,
      run: () => openDialog(SetUpDialog, {}),
    },
  ],
} satisfies Contribution
