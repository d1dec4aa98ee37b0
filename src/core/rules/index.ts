import { CHECKLIST_RULES } from './checklist'
import { UNCOVERED_RULES } from './coverage/uncovered'
import { unknownRequirement } from './coverage/unknown-requirement'
import { circularDependency } from './dependencies/circular-dependency'
import { doneBeforeDependency } from './dependencies/done-before-dependency'
import { selfDependency } from './dependencies/self-dependency'
import { unknownDependency } from './dependencies/unknown-dependency'
import { openClarification } from './documents/open-clarification'
import { planGap } from './documents/plan-gap'
import { templatePlaceholder } from './documents/template-placeholder'
import { FORMAT_RULES } from './format-rules'
import { duplicateId } from './ids/duplicate-id'
import { duplicateRequirement } from './ids/duplicate-requirement'
import { malformedId } from './ids/malformed-id'
import type { LintContext, Rule, RuleDescription } from './rule'
import { prohibitedTechnology } from './stack/prohibited-technology'
import { stackConflict } from './stack/stack-conflict'
import { unapprovedTechnology } from './stack/unapproved-technology'
import { misplacedStoryLabel } from './stories/misplaced-story-label'
import { missingStoryLabel } from './stories/missing-story-label'
import { storyWithoutTasks } from './stories/story-without-tasks'
import { storyWithoutTest } from './stories/story-without-test'
import { noFilePath } from './tasks/no-file-path'
import { parallelDependency } from './tasks/parallel-dependency'
import { parallelSharedFile } from './tasks/parallel-shared-file'
import { tooManyFiles } from './tasks/too-many-files'
import { REQUIRED_FIELD_RULES } from './workflow/required-fields'
import { testFirst } from './workflow/test-first'
import { unconventionalCommit } from './workflow/unconventional-commit'

export const RULES: readonly Rule<LintContext>[] = [
  duplicateId,
  malformedId,
  duplicateRequirement,
  unknownDependency,
  selfDependency,
  circularDependency,
  doneBeforeDependency,
  parallelSharedFile,
  parallelDependency,
  noFilePath,
  tooManyFiles,
  missingStoryLabel,
  misplacedStoryLabel,
  storyWithoutTasks,
  storyWithoutTest,
  testFirst,
  ...REQUIRED_FIELD_RULES,
  unconventionalCommit,
  prohibitedTechnology,
  unapprovedTechnology,
  stackConflict,
  ...UNCOVERED_RULES,
  unknownRequirement,
  openClarification,
  planGap,
  templatePlaceholder,
  ...CHECKLIST_RULES,
]

/** Every rule that a problem may name, by its ID. */
export const CATALOGUE: ReadonlyMap<string, RuleDescription> = new Map(
  [...RULES, ...FORMAT_RULES].map(({ id, severity, summary }) => [id, { id, severity, summary }]),
)
