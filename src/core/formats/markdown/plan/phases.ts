import type { Passage } from '../../../model/source'
import { itemEnd } from '../scan'
import { type Heading, isUnder, type Outline, passageOf, plain, trailOf } from './outline'

const PHASE = /^(?:phase|fase|sprint|step|stage|milestone|etapa|этап|фаза|阶段|階段|フェーズ)\s*\d/i
/** Spec Kit's phases 0 to 2 are about writing the plan itself. */
const ABOUT_PLANNING =
  /research|outline|design|contracts$|planning|future|progress|execution flow|clarif|investiga|diseño|pesquisa|исследован|研究|调研|设计|設計|规划|規劃|調査|方針|以降|未来|任务生成|\d\+/i
const FIELD =
  /^(?:dependenc|depends|estimated|duration|goal|why|verify|validation|tests?\b|output|risk)[^:：]{0,20}[:：]/i
const NOT_STEPS = /^(?:validation|verification|acceptance|success|exit|dependencies|files|risks?)\b/i

/** The phases in which the feature is built, the innermost where they nest. */
export function phasesOf({ headings }: Outline): Heading[] {
  const phases = headings.filter((heading) => PHASE.test(heading.title) && !isUnder(heading, ABOUT_PLANNING))
  const parents = new Set(phases.flatMap((phase) => trailOf(phase.parent)))
  return phases.filter((phase) => !parents.has(phase))
}

/** The outermost items of a phase, or its `**Task 1.1**:` paragraphs. The first line of `text` is the step itself. */
export function stepsOf(outline: Outline, phase: Heading): Passage[] {
  const steps: Passage[] = []
  const { lines, headingAt } = outline
  for (let index = phase.line; index < phase.endLine; index++) {
    const line = lines[index]
    if (!line) break
    const isParagraph = line.kind === 'text' && /^\*\*(?:task|step) [\d.]+/i.test(line.content)
    if (line.kind !== 'item' && !isParagraph) continue
    let last = itemEnd(lines, index)
    while (isParagraph && lines[last + 1]?.kind === 'item') last = itemEnd(lines, last + 1)
    const words = plain(line.content).replace(/^(?:(?:task|step)[ -][\d.]+|T\d+)\s*[:：-]?\s*/i, '')
    if (words && !FIELD.test(words) && !NOT_STEPS.test(headingAt[index]?.title ?? '')) {
      const below = passageOf(outline, line.number + 1, last + 1)
      steps.push({ ...below, line: line.number, text: `${words.replace(/[:：]$/, '')}\n${below.text}`.trim() })
    }
    index = last
  }
  return steps
}
