import { counted } from '../../text/counted'
import { CLASS_NAMES, missingClasses } from './detectors/scenario-classes'
import { AUDIENCES, type Audience, DEPTHS, type Depth, type Request } from './options'
import type { Scope } from './scope'
import type { Subject } from './subject'

export interface Question {
  /** The field of the request that the answer goes in. A follow-up's answer "no" puts its subject in `exclude`. */
  field: 'focus' | 'depth' | 'audience'
  text: string
  options: { value: string; hint: string }[]
  /** What is used when nobody answers. */
  defaults: string[]
}

interface FollowUp {
  scenarioClass: NonNullable<Request['exclude']>[number]
  text: string
}

const MAX_FOCUS_OPTIONS = 4
const MAX_FOLLOW_UPS = 2

const AUDIENCE_HINTS: Record<Audience, string> = {
  author: 'wording and conflicts first',
  reviewer: 'by risk alone',
  qa: 'acceptance and edge cases first',
  release: 'qualities and dependencies first',
}

/** Asks only what the request leaves open and what would change the list. */
export function openingQuestions(
  request: Request,
  scope: Scope,
  subject: Subject,
  sizeAt: (depth: Depth) => number,
): Question[] {
  const questions: Question[] = []
  const areas = scope.candidates.slice(0, MAX_FOCUS_OPTIONS)
  if (!request.focus?.length && areas.length > scope.focus.length) {
    questions.push({
      field: 'focus',
      text: `The spec says most about ${scope.focus.map(({ id }) => id.replace('-', ' ')).join(' and ')}. Where should the review focus?`,
      options: areas.map(({ area, mentions }) => ({ value: area.id, hint: counted(mentions, 'mention') })),
      defaults: scope.focus.map(({ id }) => id),
    })
  }
  const sizes = request.depth ? [] : DEPTHS.map(sizeAt)
  if (new Set(sizes).size > 1) {
    questions.push({
      field: 'depth',
      text: `The spec has ${counted(subject.requirements.length, 'requirement')}. How deep should the review go?`,
      options: DEPTHS.map((value, index) => ({ value, hint: counted(sizes[index] ?? 0, 'item') })),
      defaults: [scope.depth],
    })
  }
  if (!request.audience) {
    const { taskTitles, planText } = subject
    const stage = taskTitles.length
      ? counted(taskTitles.length, 'task')
      : planText
        ? 'a plan and no tasks'
        : 'no plan yet'
    questions.push({
      field: 'audience',
      text: `The feature has ${stage}. Who will use the checklist?`,
      options: AUDIENCES.map((value) => ({ value, hint: AUDIENCE_HINTS[value] })),
      defaults: [scope.audience],
    })
  }
  return questions
}

/** One unclear class is just an item. Two or more suggest that the scope itself is unsaid. */
export function followUps(request: Request, subject: Subject, listed: ReadonlySet<string | undefined>): FollowUp[] {
  const unclear = missingClasses(subject).filter((name) => name !== 'primary' && !request.exclude?.includes(name))
  if (unclear.length < 2) return []
  return unclear
    .filter((name) => listed.has(`class:${name}`))
    .slice(0, MAX_FOLLOW_UPS)
    .map((name) => ({ scenarioClass: name, text: `The spec shows no ${CLASS_NAMES[name].en}. Are they in scope?` }))
}
