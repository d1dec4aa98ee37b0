import * as z from 'zod'
import type { Session } from '../session'

export interface Operation<Schema extends z.ZodType = z.ZodType, Result = unknown> {
  /** One sentence, which agents read too. */
  summary: string
  input: Schema
  /** The result crosses process boundaries, so it holds plain JSON values only. */
  run(session: Session, input: z.output<Schema>): Result | Promise<Result>
}

export function operation<Schema extends z.ZodType, Result>(definition: Operation<Schema, Result>) {
  return definition
}

export const noInput = z.object({})

export const featureInput = z.object({ feature: z.string().describe("The feature's path or folder name") })

export const taskInput = featureInput.extend({
  task: z.string().describe("The task's ID or key"),
  line: z.int().positive().optional().describe('Chooses among tasks that share an ID'),
  seen: z.string().optional().describe("The task's text as last read; the call is refused if it has changed"),
})

export const dryRun = z.boolean().optional().describe('Return the diff and write nothing')

/** Text that goes on one line of a file. */
export const singleLine = z
  .string()
  .transform((text) =>
    text
      .split(/[\r\n\u0085\u2028\u2029]/)
      .map((part) => part.trim())
      .filter(Boolean)
      .join(' '),
  )
  .refine((text) => !/[^\P{Cc}\t]/u.test(text), 'must not hold control characters')

export const requiredLine = singleLine.refine((text) => text !== '', 'must not be empty')
