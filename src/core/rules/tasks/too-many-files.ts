import { isFinished } from '../../model/task'
import { atTask, labelOf } from '../findings'
import type { Rule } from '../rule'
import { onlyChecks } from './only-checks'

const MOST_FILES = 3

export const tooManyFiles: Rule = {
  id: 'too-many-files',
  severity: 'info',
  summary: 'A task touches more than three files',
  *check({ feature }) {
    for (const task of feature.tasks) {
      const count = task.files.filter((path) => !path.endsWith('/')).length
      if (count <= MOST_FILES || isFinished(task) || onlyChecks(task)) continue
      yield atTask(task, `${labelOf(task)} touches ${count} files; expected at most ${MOST_FILES}, so split it.`)
    }
  },
}
