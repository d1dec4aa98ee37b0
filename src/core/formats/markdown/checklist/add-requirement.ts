import type { Splice } from '../../../model/edit'
import type { Requirement, Spec } from '../../../model/spec'
import { lineEndAt } from '../../../text/lines'
import { type MarkdownLine, scan } from '../scan'
import { endOf } from './layout'

const TITLE_WORDS = 6

/** A heading for a requirement, from the words after its "MUST". */
function titleOf(wording: string): string {
  const action = wording.replace(/^.{0,60}?(?:\b(?:must|shall|should) |必[须須])/i, '').replace(/[,.;，。；].*/, '')
  const title = action.split(' ').slice(0, TITLE_WORDS).join(' ').slice(0, 50)
  return title.charAt(0).toUpperCase() + title.slice(1)
}

/** What stands before the model's wording, such as `- **FR-007**: `, with the new ID and without its own title. */
function leadLike(line: MarkdownLine, model: Requirement, id: string): string {
  const marker = line.text.slice(0, line.contentStart - line.start).replace(/\[.\]/, '[ ]')
  const at = model.id ? line.content.indexOf(model.id) : -1
  if (at < 0) return marker
  const opening = /(?:\*\*|__|`|\[)*$/.exec(line.content.slice(0, Math.min(at, 20)))?.[0] ?? ''
  const closing = [...opening.replace('[', ']')].reverse().join('')
  const after =
    /^[*_`\]]{0,4}(?:\s?[:：.]|\s[-–—])?[*_`\]]{0,4} ?/.exec(line.content.slice(at + model.id.length))?.[0] ?? ''
  const isPlain = after.includes(closing) && /[:：.–—-]/.test(after)
  return marker + opening + id + (isPlain ? after : `${closing}: `)
}

function linesLike(lines: MarkdownLine[], model: Requirement, id: string, wording: string): string[] {
  const first = lines[model.line - 1]
  if (!first) return []
  if (first.kind === 'table-row') {
    const cells = first.content.replace(/^\||\|$/g, '').split(/(?<!\\)\|/)
    const longest = cells.reduce((best, cell) => (cell.length > best.length ? cell : best))
    const fill = (cell: string) =>
      cell === longest
        ? ` ${wording.replaceAll('|', '\\|')} `
        : model.id && cell.includes(model.id)
          ? cell.replace(model.id, id)
          : ' '
    return [`|${cells.map(fill).join('|')}|`]
  }
  const lead = leadLike(first, model, id)
  if (first.kind === 'heading') {
    const body = lines.slice(model.line, model.endLine).find((line) => line.kind !== 'blank')
    const gap = body?.number === model.line + 1 ? [] : ['']
    return ['', lead + titleOf(wording), ...gap, body?.kind === 'item' ? `${body.bullet} ${wording}` : wording]
  }
  const isLoose =
    first.kind !== 'item' || (lines[model.line - 2]?.kind === 'blank' && lines[model.line - 3]?.kind === 'item')
  return [...(isLoose ? [''] : []), lead.replace(/^(\s*)(\d+)/, (_, indent, n) => indent + (Number(n) + 1)) + wording]
}

/** Writes a requirement after `model` and in its style, or with no model under a heading for requirements. */
export function addMarkdownRequirement(
  spec: Spec,
  text: string,
  model: Requirement | undefined,
  id: string,
  wording: string,
): Splice {
  const lines = scan(text)
  const section = spec.sections.findLast(({ title }) => /^(?:functional )?requirements\b|^(?:功能)?需求/i.test(title))
  const endLine = (model ?? section)?.endLine ?? lines.length
  const last = lines.slice(0, endLine).findLast((line) => line.kind !== 'blank')
  const start = last ? endOf(last) : 0
  const added = model
    ? linesLike(lines, model, id, wording)
    : [...(section ? [] : ['', '## Requirements']), '', `- **${id}**: ${wording}`]
  return { file: spec.file, start, end: start, text: added.map((line) => lineEndAt(text, start) + line).join('') }
}
