import type { PlannedFile } from '../../../model/plan'
import { pathOf } from './file-names'
import { readMark } from './marks'
import { type Fence, plain } from './outline'

interface Row {
  line: number
  column: number
  names: string[]
  words: string
}

const BRANCHES = /^(?:[\s│┃├┣└┗─━|]|[`+\\]?-{1,3}(?=[\s-]))*/
const NOTE_START = /\s(?:\s|#|\/\/|[(（←→—–]|<-|-+\s|\[[^\]]*\](?:\s|$)|\p{Extended_Pictographic})|[:：]\s|（/u
const NOTE_LEAD = /^\s*(?:#+|\/\/|←|→|<-+)?/
const PLAIN_LANGUAGES = new Set(['', 'text', 'txt', 'plain', 'plaintext', 'tree'])
const PROJECT_ROOT = /(?:repo(?:sitory)?|project) root/i

/** `Model.fsi / Model.fs` and `Loop.fs(i)` each name two files. */
function namesIn(text: string): string[] {
  return text.split(/\s\/\s|,\s|\s\+\s/).flatMap((name) => {
    const [, stem, ending] = /^(.+\.\w+)\((\w)\)$/.exec(name) ?? []
    return stem ? [stem + ending, stem] : [name.trim()]
  })
}

function rowsOf({ lines }: Fence): Row[] {
  const rows: Row[] = []
  for (const { number, text, content } of lines) {
    const shown = text.slice(0, text.indexOf(content) + content.length)
    const column = BRANCHES.exec(shown)?.[0].length ?? 0
    const rest = shown.slice(column).replace(/^(?:📁|📂|📄)\s*/u, '')
    const above = rows.at(-1)
    if (rest.startsWith('#')) {
      if (above && column > above.column) above.words += ` ${plain(rest.slice(1))}`
    } else if (rest) {
      const split = NOTE_START.exec(rest)?.index ?? rest.length
      const words = plain(rest.slice(split).replace(NOTE_LEAD, ''))
      rows.push({ line: number, column, names: namesIn(rest.slice(0, split)), words })
    }
  }
  return rows
}

function isTree(fence: Fence, rows: readonly Row[]): boolean {
  const paths = rows.filter(({ names }) => names.some((name) => pathOf(name))).length
  const hasBranches = fence.lines.some(({ content }) => /[├└┣┗][─━]|[|`+]-- /.test(content))
  return hasBranches ? paths * 3 >= rows.length : PLAIN_LANGUAGES.has(fence.language) && paths * 3 >= rows.length * 2
}

/** The files and folders of a source tree or a plain list of paths. A folder's mark holds for what is in it. */
export function readTree(file: string, fence: Fence): PlannedFile[] {
  const rows = rowsOf(fence)
  if (!isTree(fence, rows)) return []
  const found: PlannedFile[] = []
  const open: (Pick<PlannedFile, 'path' | 'change' | 'note'> & { column: number })[] = []
  for (const [index, { line, column, names, words }] of rows.entries()) {
    while ((open.at(-1)?.column ?? -1) >= column) open.pop()
    const parent = open.at(-1)
    const { change: own, note, isMarked } = readMark(words)
    const change = own === 'unmarked' ? (parent?.change ?? own) : own
    const [first = ''] = names
    const hasChildren = (rows[index + 1]?.column ?? 0) > column
    const isFolder = first.endsWith('/') || (hasChildren && !pathOf(first))
    const paths = (isFolder ? [`${first}/`] : names).map((name) => (parent?.path ?? '') + name)
    const isRoot = !parent && (/^(?:\.?\/?|<.*|\[.*)$/.test(first) || (hasChildren && PROJECT_ROOT.test(words)))
    if (isFolder) open.push({ column, path: isRoot ? '' : (paths[0] ?? ''), change, note })
    for (const path of isRoot ? [] : paths.map(pathOf)) {
      if (path) found.push({ file, line, path, note, change, isMarked, origin: 'tree', detail: parent?.note })
    }
  }
  return found
}
