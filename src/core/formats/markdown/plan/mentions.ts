import type { PlannedFile } from '../../../model/plan'
import { itemEnd, type MarkdownLine } from '../scan'
import { cellsOf } from '../table'
import { type NamedPath, pathsIn } from './file-names'
import { changeByVerb, isLeftAlone, readMark } from './marks'
import {
  type Fence,
  type Heading,
  isBold,
  isUnder,
  type Outline,
  passageOf,
  plain,
  trailOf,
  unnumbered,
} from './outline'

type Change = PlannedFile['change']

/** Sections that talk about files without planning work on them. */
const ASIDE =
  /constitution|complexity|progress|execution flow|risk|alternative|^options|next steps|traceab|verifica|to read|a leer|specifications covered|out of scope|references|downstream|compliance|troubleshoot|riesgo|宪法|憲法|风险|風險/i
const FILE_FIELD =
  /^(?:files?|location|path|module|component|api route|archivo|arquivo|ubicación|файл|文件|位置|檔案|ファイル)\s*[:：]\s*$/i
const POINTS_AWAY =
  /(?:\b(?:see|from|like|per|as in|uses?|using|via|reads?|loads?|imports?|matches|mirrors?|follows?|similar to|same as|based on|by|of|ver|como)|e\.g\.,?|参考|参见|參考|см\.)\s*(?:the |existing )*[(`]?$/i
const NOT_WRITTEN = /no escribe|not write|reads?\b|depend|reason|exclu/i
const LONGEST_DETAIL = 3000

/** What the headings above say of the files under them: `New files`, `Modified components`. */
function changeByHeading(heading: Heading | null | undefined): Change {
  for (const { title } of trailOf(heading).slice(0, 2)) {
    if (isLeftAlone(title)) return 'context'
    if (/^(?:files? to (?:delete|remove)|(?:deleted|removed) files)/i.test(title)) return 'delete'
    const change = /files?|components?|modules?|файл|文件|archivos|arquivos/i.test(title) && changeByVerb(title)
    if (change && change !== 'unmarked') return change
  }
  return 'unmarked'
}

function labelOf(heading: Heading | null | undefined): string | undefined {
  const titled = trailOf(heading).find((above) => !isBold(above))
  return titled && titled.depth > 2 ? unnumbered(titled.title) : undefined
}

/** `plugin.json (config/)` names one file. */
function withFolders(text: string): NamedPath[] {
  return pathsIn(text).map((named, index, all) => {
    const next = all[index + 1]
    const isBeside = next?.path.endsWith('/') && text.slice(named.end, next.start) === ' ('
    return next && isBeside && !named.path.includes('/')
      ? { ...named, path: next.path + named.path, end: next.end + 1 }
      : named
  })
}

type Said = Pick<PlannedFile, 'change' | 'note' | 'label' | 'detail'>

function saidInSentence(text: string, { start, end }: NamedPath): Said {
  const opening =
    text
      .slice(0, start)
      .split(/[.;] |[。；]/)
      .at(-1) ?? ''
  const closing = text.slice(end).split(/\.(?: |$)|[。；]/)[0] ?? ''
  const note = (opening + text.slice(start, end) + closing).trim()
  if (POINTS_AWAY.test(opening) || isLeftAlone(note)) return { change: 'context', note }
  if (/^(?:delete|remove)\s+(?:the )?$/i.test(opening)) return { change: 'delete', note: '' }
  const marked = /^\s*[[(（]/.test(closing) ? readMark(closing).change : 'unmarked'
  const change = marked === 'unmarked' ? changeByVerb(opening || closing) : marked
  return { change: change === 'unmarked' ? 'context' : change, note }
}

function inProse(outline: Outline, line: MarkdownLine): (Said & { path: string })[] {
  const text = plain(line.content)
  const named = withFolders(text)
  const [first] = named
  if (!first) return []
  const heading = outline.headingAt[line.number - 1]
  const isHeading = heading?.line === line.number
  const isField = FILE_FIELD.test(text.slice(0, first.start))
  const before = unnumbered(text.slice(0, first.start))
  const isLabelled =
    (line.kind === 'item' || isHeading) && /^[^.:：`]{1,60}[(（]$/.test(before) && !POINTS_AWAY.test(before)
  const leads = isField || isLabelled || (before === '' && (line.kind === 'item' || isHeading))
  const listed = named.filter(
    (one, at) => at === 0 || /^[\s,+&]*(?:and )?$/.test(text.slice(named[at - 1]?.end, one.start)),
  )
  const subjects = leads ? listed : []
  const block =
    isHeading || isField
      ? heading?.text
      : passageOf(outline, line.number, itemEnd(outline.lines, line.number - 1) + 1).text
  const detail = line.kind === 'text' && !leads ? undefined : block?.slice(0, LONGEST_DETAIL)
  return named.map((one) => {
    if (!subjects.includes(one)) return { path: one.path, ...saidInSentence(text, one), detail }
    const label = isLabelled ? before.slice(0, -1).trim() : isField ? labelOf(heading) : undefined
    const { change, note } = readMark(text.slice(subjects.at(-1)?.end).replace(/^[)）]/, ''))
    const implied = changeByHeading(heading)
    const isImplied = change === 'unmarked' || (implied !== 'unmarked' && change !== 'context')
    return { path: one.path, change: isImplied ? implied : change, note, label, detail }
  })
}

function inTableRow(outline: Outline, line: MarkdownLine, header: readonly string[]): (Said & { path: string })[] {
  const cells = cellsOf(line).map(({ text }) => plain(text))
  const holdsOnlyPaths = cells.map((cell) => {
    const named = pathsIn(cell)
    return named[0]?.start === 0 && named.reduce((sum, { start, end }) => sum + end - start, 0) * 3 >= cell.length
  })
  const others = cells.filter((_, column) => !holdsOnlyPaths[column])
  const marks = others.map(readMark)
  const marked = marks.find(({ change, note }) => change !== 'unmarked' && !note)
  const described = marks.toSorted((a, b) => b.note.length - a.note.length)[0]
  const implied = changeByHeading(outline.headingAt[line.number - 1])
  const change = marked?.change ?? (implied === 'unmarked' ? described?.change : implied) ?? implied
  // One word, such as `logic` or `HIGH`, sorts a file and does not describe it.
  const note = described && /[\s\P{ASCII}]/u.test(described.note) ? described.note : ''
  return cells.flatMap((cell, column) =>
    pathsIn(cell).map(({ path }) => {
      const isSubject = holdsOnlyPaths[column] && !NOT_WRITTEN.test(header[column] ?? '')
      return { path, change: isSubject ? change : 'context', note, detail: cells.join(' ') }
    }),
  )
}

/** The files that a document names in its sentences, lists, headings and tables. */
export function readMentions(outline: Outline): PlannedFile[] {
  let header: string[] = []
  return outline.lines.flatMap((line, index) => {
    const isRow = line.kind === 'table-row'
    if (isRow && outline.lines[index + 1]?.kind === 'rule') header = cellsOf(line).map(({ text }) => text)
    if (!isRow && line.kind !== 'text' && line.kind !== 'item' && line.kind !== 'heading') return []
    const isAside = isUnder(outline.headingAt[index], ASIDE)
    return (isRow ? inTableRow(outline, line, header) : inProse(outline, line)).map((said) => ({
      ...said,
      file: outline.file,
      line: line.number,
      change: isAside ? 'context' : said.change,
      origin: isRow ? 'table' : 'prose',
    }))
  })
}

/** A code sample that opens with its file's name in a comment. */
export function readSampleName(outline: Outline, { lines }: Fence): PlannedFile[] {
  const [first] = lines
  const comment = /^(?:\/\/|#|--|\/\*|<!--)\s*(?:file:\s*)?(.*)/i.exec(first?.content ?? '')?.[1] ?? ''
  const [named] = pathsIn(comment)
  if (!first || named?.start !== 0 || named.path.endsWith('/')) return []
  const heading = outline.headingAt[first.number - 1]
  const change = isUnder(heading, ASIDE) ? 'context' : readMark(comment.slice(named.end)).change
  const detail = heading?.text.slice(0, LONGEST_DETAIL)
  const { file } = outline
  return [
    { file, line: first.number, path: named.path, note: '', change, origin: 'prose', label: labelOf(heading), detail },
  ]
}
