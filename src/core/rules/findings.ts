import { type DocumentText, readDocuments } from '../formats/design'
import { isHidden, scan } from '../formats/markdown/scan'
import type { DocumentRole } from '../model/feature'
import type { Source } from '../model/source'
import type { Task, TaskValues } from '../model/task'
import { splitLines } from '../text/lines'
import { isYamlPath } from '../text/paths'
import type { Finding, Fix, RuleContext } from './rule'

export function atTask({ file, line, key }: Task, message: string, fix?: Fix): Finding {
  return { file, line, taskKey: key, message, fix }
}

export function at({ file, line }: Source, message: string): Finding {
  return { file, line, message }
}

export function editing(task: Task, title: string, values: Partial<TaskValues>): Fix {
  return { title, change: { kind: 'edit-task', task, values } }
}

export function labelOf(task: Task): string {
  return task.id || `The task on line ${task.line}`
}

const QUOTE_LENGTH = 70

export function quoted(text: string): string {
  const characters = [
    ...text
      .slice(0, QUOTE_LENGTH * 4)
      .replace(/\s+/g, ' ')
      .trim(),
  ]
  return `"${characters.slice(0, QUOTE_LENGTH).join('').trimEnd()}${characters.length > QUOTE_LENGTH ? '…' : ''}"`
}

interface ProseLine extends Source {
  text: string
}

// Far longer than any written line, and short enough for any pattern.
const LINE_LENGTH = 4000

function proseOf({ file, text }: DocumentText): ProseLine[] {
  const lines = isYamlPath(file)
    ? splitLines(text).filter((line) => !line.text.trimStart().startsWith('#'))
    : scan(text).filter((line) => !isHidden(line))
  return lines.map((line) => ({ file, line: line.number, text: line.text.slice(0, LINE_LENGTH) }))
}

/** The lines outside code and comments of each document that holds `hint` somewhere. */
export function proseLines({ files, feature }: RuleContext, roles: DocumentRole[], hint: RegExp): ProseLine[][] {
  return readDocuments(files, feature, ...roles)
    .filter(({ text }) => hint.test(text))
    .map(proseOf)
}
