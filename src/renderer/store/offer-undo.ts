import { toast } from '../ui'
import { runCommand } from './commands'
import { onNextEdit } from './task-edits'

/** Says what was done. The offer goes with the next edit, which its button would undo instead. */
export function offerUndo(message: string): void {
  onNextEdit(toast(message, { tone: 'success', action: { label: 'Undo', run: () => runCommand('edit.undo') } }))
}
