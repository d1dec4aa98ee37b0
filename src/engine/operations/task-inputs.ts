import * as z from 'zod'
import { UserError } from '../../core/model/errors'
import type { Feature } from '../../core/model/feature'
import { findPhase, findTask } from '../../core/model/find'
import { type Place, REVERT_CLASSES, STATUSES, type Status } from '../../core/model/task'
import { requiredLine, singleLine } from './define'

const STATUS_NAMES = new Map<string, Status>([
  ...STATUSES.map((status) => [status, status] as const),
  ['pending', 'todo'],
  ['inprogress', 'doing'],
  ['completed', 'done'],
])

export const statusInput = z
  .string()
  .describe(STATUSES.join(', '))
  .transform((name, context) => {
    const status = STATUS_NAMES.get(name.toLowerCase().replace(/[\s_-]/g, ''))
    if (status) return status
    context.addIssue(`"${name}" is not one of ${STATUSES.join(', ')}, Pending, InProgress, Completed`)
    return z.NEVER
  })

const lines = z.array(requiredLine)
const paragraphs = z.string().refine((text) => !/[^\P{Cc}\t\r\n]/u.test(text), 'must not hold control characters')

export const valuesInput = z
  .object({
    title: requiredLine,
    parallel: z.boolean(),
    story: singleLine.nullable(),
    files: lines,
    refs: lines,
    dependsOn: lines,
    description: paragraphs,
    acceptance: lines,
    review: z.array(z.object({ text: requiredLine, checked: z.boolean() })),
    commit: singleLine,
    revert: z.object({ class: z.enum(REVERT_CLASSES), note: singleLine }),
    type: singleLine,
    notes: paragraphs,
    blockedReason: singleLine,
  })
  .partial()

export const placeInput = z.object({
  before: z.string().optional().describe('The ID or key of the task to go before'),
  after: z.string().optional().describe('The ID or key of the task to go after'),
  phase: z.string().optional().describe('The number, title or key of the phase to go at the end of'),
})

export function findPlace(feature: Feature, { before, after, phase }: z.output<typeof placeInput>): Place | null {
  if (before !== undefined && after !== undefined) throw new UserError('usage', 'Give only one of before and after.')
  if (before !== undefined) return { before: findTask(feature, { task: before }) }
  if (after !== undefined) return { after: findTask(feature, { task: after }) }
  return phase === undefined ? null : { endOf: findPhase(feature, phase) }
}
