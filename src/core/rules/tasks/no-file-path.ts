import { isFinished } from '../../model/task'
import { atTask, labelOf } from '../findings'
import type { Rule } from '../rule'

/** Work that writes no file of the project. */
const WRITES_NOTHING =
  /^\W*(?:run|re-?run|verify|validate|confirm|check|review|manual(?:ly)?|test|audit|measure|deploy|commit|install|ensure|ejecutar|correr|verificar|validar|probar|revisar|executar|rodar|testar)\b|^\W*(?:运行|執行|执行|验证|驗證|确认|確認|检查|檢查|запуст|провер)|確認$|\[PLAN GAP/i

export const noFilePath: Rule = {
  id: 'no-file-path',
  severity: 'info',
  summary: 'A task names no file',
  *check({ feature }) {
    for (const task of feature.tasks) {
      if (task.files.length > 0 || isFinished(task) || WRITES_NOTHING.test(task.title.slice(0, 200))) continue
      yield atTask(task, `${labelOf(task)} names no file; expected the path that it writes.`)
    }
  },
}
