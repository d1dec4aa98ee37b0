import { Bot, ClipboardCopy, Download } from 'lucide-react'
import { lazy } from 'react'
import { call } from '../api'
import type { Contribution } from '../shell/contribution'
import { useStore } from '../store'
import { openDialog, toast } from '../ui'

const ExportDialog = lazy(() => import('./export-dialog'))

export default {
  commands: [
    {
      id: 'task.copyPrompt',
      title: 'Copy as prompt',
      group: 'Task',
      icon: ClipboardCopy,
      placement: 'task',
      enabled: ({ task }) => task !== null,
      async run({ feature, task }) {
        if (!feature || !task) return
        const { prompt } = await call('share.prompt', { feature: feature.path, task: task.key })
        await navigator.clipboard.writeText(prompt)
        toast(`Copied ${task.id || 'the task'} as a prompt.`, { tone: 'success' })
      },
    },
    {
      id: 'feature.export',
      title: 'Export tasks or trace…',
      group: 'Feature',
      icon: Download,
      placement: 'feature',
      enabled: ({ feature }) => feature !== null,
      run: ({ feature }) => feature && openDialog(ExportDialog, { feature: feature.path }),
    },
    {
      id: 'agents.install',
      title: 'Install commands for coding agents',
      group: 'Folder',
      icon: Bot,
      enabled: () => useStore.getState().folder !== null,
      async run() {
        const { changed, kept } = await call('agents.installCommands', {})
        const keptNote = kept.length > 0 ? ` Kept ${kept.length} that you have changed.` : ''
        toast(`Wrote ${changed.length} command templates to .claude/commands.${keptNote}`, { tone: 'success' })
      },
    },
  ],
} satisfies Contribution
