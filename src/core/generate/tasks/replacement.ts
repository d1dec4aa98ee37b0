import type { Source } from '../../model/source'

/** A prohibited technology that the documents name, with the line that prohibits it. */
export interface Replacement extends Source {
  prohibited: string
  /** Null where the tech stack names none. */
  approved: string | null
}

export function describeReplacement({ prohibited, approved, file }: Replacement): string {
  return approved
    ? `${prohibited} is prohibited by ${file}, so the tasks use ${approved}.`
    : `${prohibited} is prohibited by ${file}, which names nothing to use in its place. Choose one before you start.`
}
