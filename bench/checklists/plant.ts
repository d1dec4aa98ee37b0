import type { Spec } from '../../src/core/model/spec'
import { splitLines } from '../../src/core/text/lines'

export interface Planted {
  spec: string
  constitution?: string
  /** An item counts only if it cites all of these and its text holds `quote`. */
  cites: string[]
  quote?: string
}

/** A pair is two requirements, or a title and its text. */
type Wording = string | [string, string]

/** For each kind of defect, the texts to plant. */
export type Wordings = Record<string, Record<'en' | 'zh', Wording[]>>

/** Planting needs the commonest layout, a bullet for each requirement. */
export const REQUIREMENT_ROW = /^- \*\*FR-\d+\*\*/m

function insertAfter(text: string, line: number, added: string[]): string {
  const lines = splitLines(text).map((one) => one.text)
  return [...lines.slice(0, line), ...added, ...lines.slice(line), ''].join('\n')
}

/** In the middle of the list, so that a cut at the cap neither favours nor spares it. */
function asRequirements(text: string, spec: Spec, wording: Wording): Planted {
  const functional = spec.requirements.filter(({ id }) => id.startsWith('FR-'))
  const rows = [wording].flat().map((words, index) => ({ id: `FR-${901 + index}`, words }))
  const line = functional[functional.length >> 1]?.endLine ?? 0
  return {
    spec: insertAfter(
      text,
      line,
      rows.map(({ id, words }) => `- **${id}**: ${words}`),
    ),
    cites: rows.map(({ id }) => id),
  }
}

function underHeading(heading: string) {
  return (text: string, _: Spec, wording: Wording): Planted => ({
    spec: `${text}\n\n## ${heading}\n\n- ${wording}\n`,
    cites: [heading],
    quote: String(wording).slice(0, 20),
  })
}

function asStory(text: string, _: Spec, [title, story]: Wording): Planted {
  return { spec: `${text}\n\n### User Story 19 - ${title} (Priority: P3)\n\n${story}\n`, cites: ['US19'] }
}

function asPrinciple(text: string, _: Spec, [title = '', rule]: Wording): Planted {
  return {
    spec: text,
    constitution: `# Constitution\n\n## Core Principles\n\n### I. ${title}\n\n${rule}\n`,
    cites: [title],
  }
}

/** How each kind is planted, and the detectors whose items count as having found it. */
export const KINDS: Record<string, { plant: typeof asRequirements; foundBy: string[] }> = {
  'vague term': { plant: asRequirements, foundBy: ['vague-term', 'no-number'] },
  'no number': { plant: asRequirements, foundBy: ['no-number', 'vague-term'] },
  'open clarification': { plant: asRequirements, foundBy: ['open-clarification'] },
  conflict: { plant: asRequirements, foundBy: ['conflict'] },
  duplicate: { plant: asRequirements, foundBy: ['duplicate'] },
  'no rollback': { plant: asRequirements, foundBy: ['no-rollback'] },
  'outside dependency': { plant: asRequirements, foundBy: ['dependency'] },
  assumption: { plant: underHeading('Assumptions'), foundBy: ['assumption'] },
  'edge case': { plant: underHeading('Edge Cases'), foundBy: ['open-edge-case'] },
  'story without scenario': { plant: asStory, foundBy: ['no-scenario'] },
  principle: { plant: asPrinciple, foundBy: ['principle'] },
}

const withoutLines = (text: string, drops: (line: string, number: number) => boolean) =>
  splitLines(text)
    .flatMap((line) => (drops(line.text, line.number) ? [] : [line.text]))
    .join('\n')

/** Defects that are made by taking something out. They have no requirement to cite, so the item must name the lack. */
export const REMOVALS: Record<string, { remove(text: string, spec: Spec): string; foundBy: string; asks: RegExp }> = {
  'no ID scheme': {
    remove: (text) => text.replace(/\*\*[A-Z]{2,4}-\d+[a-z]?\b[^*\n]*\*\*:? ?/g, ''),
    foundBy: 'id-scheme',
    asks: /ID scheme|ID 编号/,
  },
  'no primary flow': {
    remove: (text, { sections }) => {
      const told = sections.filter(
        ({ title, depth }) => depth > 1 && /scenario|story|stories|[场場]景|故事/i.test(title),
      )
      return withoutLines(text, (_, number) => told.some(({ line, endLine }) => line <= number && number <= endLine))
    },
    foundBy: 'scenario-class',
    asks: /primary flows|主要流程/,
  },
  'no exception flow': {
    remove: (text) =>
      withoutLines(text, (line) =>
        /error|fail|invalid|reject|den[yi]|exception|unavail|refus|malform|[错錯][误誤]|失[败敗]|[异異]常|[无無]效|拒/i.test(
          line,
        ),
      ),
    foundBy: 'scenario-class',
    asks: /exception flows|异常流程/,
  },
  'no recovery flow': {
    remove: (text) =>
      withoutLines(text, (line) =>
        /recover|retr[yi]|roll.{0,4}back|fall.{0,4}back|restor|resum|undo|revert|reconnect|again|re-?run|恢|重[试試连]|回[滚退]|撤|降[级級]|[还還]原/i.test(
          line,
        ),
      ),
    foundBy: 'scenario-class',
    asks: /recovery flows|恢复流程/,
  },
}
