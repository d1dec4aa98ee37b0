import { at, quoted } from '../findings'
import type { Rule } from '../rule'

export const stackConflict: Rule = {
  id: 'stack-conflict',
  severity: 'error',
  summary: 'The plan leaves a conflict with the tech stack unresolved',
  check: ({ design: { plan } }) =>
    (plan?.stackConflicts ?? []).map((conflict) =>
      at(
        conflict,
        `The plan still says ${quoted(conflict.text)}; expected the conflict with the tech stack to be settled.`,
      ),
    ),
}
