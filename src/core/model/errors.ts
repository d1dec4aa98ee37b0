/** `usage` is a wrong argument, `stale` an edit against an outdated view, `confirm` a refusal that force overrides. */
export type ErrorCode = 'usage' | 'refused' | 'invalid' | 'stale' | 'confirm' | 'failed'

export interface ErrorDetails {
  file?: string
  line?: number
  /** Both versions of what a stale edit was aimed at. */
  versions?: { seen: string; current: string }
  /** Candidates to choose from, or the reasons behind a refusal. */
  items?: string[]
  /** What another program printed, such as a git hook. */
  output?: string
}

export interface ErrorReport extends ErrorDetails {
  code: ErrorCode
  message: string
}

/** An error meant for the person: hosts show its message and never its stack. */
export class UserError extends Error {
  constructor(
    readonly code: ErrorCode,
    message: string,
    readonly details: ErrorDetails = {},
  ) {
    super(message)
  }
}

export function reportOf(error: unknown): ErrorReport {
  if (error instanceof UserError) return { code: error.code, message: error.message, ...error.details }
  return { code: 'failed', message: error instanceof Error ? error.message : String(error) }
}

/** The message behind its place, as compilers print it: `tasks.md:12: message`. */
export function describeError({ file, line, message }: ErrorReport): string {
  if (!file) return message
  return `${file}${line ? `:${line}` : ''}: ${message}`
}
