import type { Files } from '../../../files/files'
import { placeholderIn } from '../../../rules/documents/placeholders'
import { scan } from '../../markdown/scan'
import { projectTemplate } from '../../markdown/templates'

const PHASE_PARTS = ['setup', 'foundational', 'stories', 'polish'] as const
const PARTS = ['format', 'paths', ...PHASE_PARTS, 'dependencies', 'parallel', 'strategy', 'notes'] as const
export type Part = (typeof PARTS)[number]

/** A second-level heading of the list. One that only the project's template knows has no part. */
export interface Slot {
  part: Part | null
  heading?: string
}

const PHASE = /^(?:final )?(?:phase|fase|阶段|階段|フェーズ)|^(?:setup|foundational|user story|polish)\b/i
const HEADINGS: [Part, RegExp][] = [
  ['format', /^format/i],
  ['paths', /^path conventions/i],
  ['dependencies', /depend|execution order|依[赖賴]/i],
  ['parallel', /parallel|[并並]行/i],
  ['strategy', /strategy|\bMVP\b|策略/i],
  ['notes', /^notes|备注|注意/i],
]
/** Sections that tell a generator what to do, and are no part of a list. */
const INSTRUCTIONS = /^(?:execution flow|task generation rules|validation checklist)/i

function partOf(heading: string): Part | null {
  if (!PHASE.test(heading)) return HEADINGS.find(([, pattern]) => pattern.test(heading))?.[0] ?? null
  return PHASE_PARTS.find((part) => heading.toLowerCase().includes(part.slice(0, 6))) ?? 'stories'
}

function slotsIn(template: string): Slot[] {
  const seen = new Set<Part>()
  return scan(template)
    .filter(({ kind, level, content }) => kind === 'heading' && level === 2 && !INSTRUCTIONS.test(content))
    .flatMap(({ content }): Slot[] => {
      const part = partOf(content)
      const isSample = placeholderIn(content) !== null || /[[{]|example:/i.test(content)
      if (part ? seen.has(part) : isSample) return []
      if (part) seen.add(part)
      return [{ part, heading: isSample ? undefined : content }]
    })
}

/** The list's sections in the order of the project's template. What the template lacks follows its usual neighbour. */
export function slotsOf(files: Files, project: string): Slot[] {
  const slots = slotsIn(projectTemplate(files, project, 'tasks-template.md') ?? '')
  let position = -1
  for (const part of PARTS.filter((part) => part !== 'format' && part !== 'paths')) {
    const known = slots.findIndex((slot) => slot.part === part)
    const isPhase = (slot: Slot) => PHASE_PARTS.some((phase) => phase === slot.part)
    if (known >= 0) position = Math.max(position, known)
    else if (position >= 0) slots.splice(++position, 0, { part })
    else {
      position = slots.some(isPhase) ? slots.findIndex(isPhase) : slots.length
      slots.splice(position, 0, { part })
    }
  }
  // Wherever the template puts them, the phases stay in the order of the work.
  const inOrder = [...PHASE_PARTS]
  return slots.map((slot) =>
    PHASE_PARTS.some((part) => part === slot.part) ? { part: inOrder.shift() ?? null } : slot,
  )
}
