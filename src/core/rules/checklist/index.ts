import type { Rule } from '../rule'
import { duplicateId, skippedId } from './ids'
import { notAQuestion } from './not-a-question'
import { testsImplementation } from './tests-implementation'
import { tooLong } from './too-long'
import { traceability } from './traceability'
import { unknownReference } from './unknown-reference'

export const CHECKLIST_RULES: readonly Rule[] = [
  testsImplementation,
  notAQuestion,
  traceability,
  duplicateId,
  skippedId,
  unknownReference,
  tooLong,
]
