import type { Task } from '../../model/task'

const WRITES_NOTHING =
  /^\W*(?:run|re-?run|verify|validate|confirm|check|review|manual(?:ly)?|test|audit|measure|deploy|commit|install|ensure|ejecutar|correr|verificar|validar|probar|revisar|executar|rodar|testar)\b|^\W*(?:运行|執行|执行|验证|驗證|确认|確認|检查|檢查|запуст|провер)|確認$/i

/** Work such as running or reviewing, which writes none of the files that it names. */
export function onlyChecks({ title }: Task): boolean {
  return WRITES_NOTHING.test(title.slice(0, 200))
}
