import type { Task } from '../../model/task'

export type Step = 'test' | 'red' | 'implement' | 'green' | 'other'

const TEST_PATH = /(?:^|\/)(?:tests?|__tests__|spec)\/|[._](?:test|spec)\.\w+$|(?:^|\/)test_/
const PROSE_PATH = /\.(?:md|mdx|txt|rst|json|ya?ml|toml)$|\/$/i
const WRITES = /^(?:write|add|create|escribir|escrever|编写|編寫)/i

/** A task's part in the cycle of test, RED, implement, GREEN. */
export function stepOf({ title, files }: Task): Step {
  const words = title
    .slice(0, 400)
    .replace(/^\[[^\]]*\] */, '')
    .replaceAll('*', '')
  if (/^(?:re-?run|run|confirm|verify|check|ejecutar|executar|运行|執行)/i.test(words)) {
    if (/\bRED\b/.test(words)) return 'red'
    if (/\bGREEN\b/.test(words)) return 'green'
    // "Verify that login fails with a wrong password" is about the product, and no run of its tests.
    if (!/^(?:re-?)?run|test|spec|suite|\b(?:red|green|they)\b/i.test(words)) return 'other'
    if (/\b(?:red|fails?|failing)\b/i.test(words)) return 'red'
    return /\b(?:green|pass(?:es|ing)?)\b/i.test(words) ? 'green' : 'other'
  }
  const isTestFile = files.length > 0 && files.every((path) => TEST_PATH.test(path))
  if (
    WRITES.test(words) &&
    (/^\S+ (?:\S+ ){0,2}tests?\b/i.test(words) || (isTestFile && /\btests?\b|[测測][试試]/i.test(words)))
  )
    return 'test'
  const writesCode = !isTestFile && !(files.length > 0 && files.every((path) => PROSE_PATH.test(path)))
  return writesCode && /^(?:implement|实现|實作)/i.test(words) ? 'implement' : 'other'
}
