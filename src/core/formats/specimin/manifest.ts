import type { Files } from '../../files/files'
import { UserError } from '../../model/errors'
import type { Problem } from '../../model/problem'
import type { Status } from '../../model/task'
import { lineAt, splitLines } from '../../text/lines'
import { unreadable } from '../markdown/tasks/problems'
import { readStatement } from '../markdown/tasks/status-words'
import type { Span } from '../markdown/tasks/types'

/** An object in the manifest that has an `id`. */
export interface ManifestEntry extends Span {
  id: string
  line: number
  status: Status
  /** Its strings and numbers, and where each is written. */
  values: Map<string, Span & { value: unknown }>
}

export interface Manifest {
  file: string
  text: string
  entries: ManifestEntry[]
  problems: Problem[]
}

function stringEnd(text: string, start: number): number {
  let at = start + 1
  while (at < text.length && text[at] !== '"') at += text[at] === '\\' ? 2 : 1
  return at + 1
}

/** `text` is valid JSON. `JSON.parse` gives no offsets, which are needed to change one value and nothing else. */
function findEntries(text: string): ManifestEntry[] {
  const lines = splitLines(text)
  const entries: ManifestEntry[] = []
  const open: { start: number; key?: string; values: ManifestEntry['values'] }[] = []
  const token = /["{}[\],]|[^\s"{}[\],:]+/g
  for (let match = token.exec(text); match; match = token.exec(text)) {
    const { 0: mark, index: start } = match
    const end = mark === '"' ? stringEnd(text, start) : token.lastIndex
    const top = open.at(-1)
    token.lastIndex = end
    if (mark === '{' || mark === '[') open.push({ start, values: new Map() })
    else if (mark === '}' || mark === ']') {
      const id = open.pop()?.values.get('id')?.value
      if (!top || typeof id !== 'string' || text[open.at(-1)?.start ?? -1] !== '[' || open.length > 2) continue
      const status = readStatement(String(top.values.get('status')?.value))?.status ?? 'todo'
      entries.push({ id, status, start: top.start, end, line: lineAt(lines, top.start), values: top.values })
    } else if (top && mark === ',') top.key = undefined
    else if (top?.key !== undefined) top.values.set(top.key, { start, end, value: JSON.parse(text.slice(start, end)) })
    else if (top) top.key = String(JSON.parse(text.slice(start, end)))
  }
  return entries
}

function brokenAt(file: string, text: string, { message }: SyntaxError): Problem {
  const marker = text.search(/^<{7} /m)
  const offset = marker >= 0 ? marker : Number(/position (\d+)/.exec(message)?.[1] ?? text.length)
  const cause =
    marker >= 0
      ? 'holds a merge conflict marker'
      : `is not valid JSON: ${message.replace(/(?: in JSON)? at position.*|, (?:\.\.\.)?".*/s, '')}`
  return unreadable(file, lineAt(splitLines(text), offset), `The file ${cause}.`)
}

/** A manifest that cannot be read comes back empty, with the reason among its problems. */
export function openManifest(files: Files, file: string): Manifest {
  let text = ''
  try {
    text = files.read(file) ?? ''
    JSON.parse(text)
    return { file, text, entries: findEntries(text), problems: [] }
  } catch (error) {
    if (error instanceof SyntaxError) return { file, text, entries: [], problems: [brokenAt(file, text, error)] }
    if (!(error instanceof UserError)) throw error
    return { file, text, entries: [], problems: [unreadable(file, error.details.line ?? 1, error.message)] }
  }
}
