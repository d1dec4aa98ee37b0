import { Check, Copy, FileText, Pencil, Trash2 } from 'lucide-react'
import { STATUSES, type Task } from '../../core/model/task'
import { deleteTask, toggleDone } from '../board/actions'
import type { Command, Contribution, Selection } from '../shell/contribution'
import { isReadOnly, openSource, setTaskStatus, useStore } from '../store'
import { STATUS_ICONS, STATUS_LABELS, toast } from '../ui'
import { useEditRequest } from './use-draft'

const canEdit = ({ feature, task }: Selection) => task !== null && !isReadOnly(feature, task)

function onTask(command: Omit<Command, 'group' | 'run'>, run: (task: Task) => unknown): Command {
  return { group: 'Task', enabled: canEdit, ...command, run: ({ task }) => task && run(task) }
}

async function copy({ id, title }: Task): Promise<void> {
  await navigator.clipboard.writeText(`${id} ${title}`.trim())
  toast('Copied.', { tone: 'success' })
}

const hasTask = ({ task }: Selection) => task !== null

export default {
  commands: [
    onTask({ id: 'task.toggle', title: 'Tick or untick the task', icon: Check, shortcut: 'X' }, toggleDone),
    onTask({ id: 'task.edit', title: 'Edit the title', icon: Pencil, shortcut: 'E' }, () =>
      useEditRequest.setState({ field: 'title' }),
    ),
    ...STATUSES.map((status) =>
      onTask(
        {
          id: `task.status.${status}`,
          title: `Set status: ${STATUS_LABELS[status]}`,
          icon: STATUS_ICONS[status],
          enabled: (selection) =>
            canEdit(selection) &&
            selection.task?.status !== status &&
            Boolean(useStore.getState().traits?.statuses.includes(status)),
        },
        (task) => setTaskStatus(task, status),
      ),
    ),
    onTask({ id: 'task.source', title: 'Show the task in its file', icon: FileText, enabled: hasTask }, openSource),
    onTask({ id: 'task.copy', title: 'Copy ID and title', icon: Copy, enabled: hasTask }, copy),
    onTask({ id: 'task.delete', title: 'Delete the task', icon: Trash2, shortcut: 'Delete' }, deleteTask),
  ],
} satisfies Contribution
