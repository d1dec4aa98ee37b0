import { isFinished } from '../../model/task'
import { atTask, labelOf } from '../findings'
import type { Rule } from '../rule'
import { onlyChecks } from './only-checks'

export const noFilePath: Rule = {
  id: 'no-file-path',
  severity: 'info',
  summary: 'A task names no file',
  *check({ feature }) {
    for (const task of feature.tasks) {
      if (task.files.length > 0 || isFinished(task) || onlyChecks(task) || task.text.includes('[PLAN GAP')) continue
      yield atTask(task, `${labelOf(task)} names no file; expected the path that it writes.`)
    }
  },
}
