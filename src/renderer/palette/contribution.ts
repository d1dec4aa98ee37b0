import { Command as CommandIcon, Keyboard } from 'lucide-react'
import { lazy } from 'react'
import type { Contribution } from '../shell/contribution'
import { openDialog } from '../ui'
// Not lazy: what is typed right after the shortcut must land in the palette, not on the board.
import { Palette } from './palette'

const ShortcutSheet = lazy(() => import('./shortcut-sheet'))

export default {
  commands: [
    {
      id: 'palette.open',
      title: 'Search and run commands',
      group: 'Window',
      icon: CommandIcon,
      shortcut: 'Mod+K',
      run: () => openDialog(Palette, {}),
    },
    {
      id: 'help.shortcuts',
      title: 'Keyboard shortcuts',
      group: 'Window',
      icon: Keyboard,
      shortcut: '?',
      run: () => openDialog(ShortcutSheet, {}),
    },
  ],
} satisfies Contribution
