import { FileText } from 'lucide-react'
import { lazy } from 'react'
import type { Contribution } from '../shell/contribution'

export default {
  views: [
    {
      id: 'documents',
      title: 'Documents',
      icon: FileText,
      order: 40,
      component: lazy(() => import('./documents-view')),
    },
  ],
  keyHints: [
    { group: 'Documents', shortcut: 'Mod+S', title: 'Save' },
    { group: 'Documents', shortcut: 'Mod+E', title: 'Switch between reading and editing' },
    { group: 'Documents', shortcut: 'Mod+F', title: 'Find in the editor' },
  ],
} satisfies Contribution
