import type { Files } from '../../files/files'
import { readDesign, readDocuments } from '../../formats/design'
import type { FormatTraits } from '../../formats/format'
import { readSpec } from '../../formats/markdown/design/spec'
import type { TaskWriter } from '../../formats/writer'
import type { Breakdown } from '../../model/breakdown'
import type { Feature } from '../../model/feature'
import { nextId } from '../../model/ids'
import type { Task } from '../../model/task'
import { inPlanPhases, inSevenLayers, inStories } from './arrange'
import { placeQuestionId } from './blockers'
import { briefOf, warningsAbout } from './brief'
import { reviewer } from './details'
import { compareWith } from './existing'
import { gather } from './gather'
import { Interview, type Question } from './questions'
import { describeReplacement, type Replacement } from './replacement'
import { StackGuard } from './stack'
import { storiesOf } from './stories'
import { finish } from './tasks'
import { withCycles } from './test-first'
import { oneLine, shortened } from './text'
import type { Work } from './work'

export interface PlanningOptions {
  traits: FormatTraits
  writer: TaskWriter
  /** The list to complete. Empty for a new one. */
  existing: readonly Task[]
  tests?: boolean
  /** By question ID. */
  answers?: Record<string, string>
  /** The keys of tasks to leave out. */
  dropped?: readonly string[]
  /** New wordings, by task key. */
  titles?: Record<string, string>
}

export interface Planned {
  breakdown: Breakdown
  questions: Question[]
  replacements: Replacement[]
  warnings: string[]
}

function glossaryOf(files: Files, feature: Feature): string[] {
  return readDocuments(files, feature, 'glossary')
    .flatMap(({ file, text }) => readSpec(file, text).sections)
    .flatMap(({ depth, title }) => (depth === 3 ? oneLine(title).replace(/ \(.*/, '') : []))
}

/** IDs that carry on from an existing list's highest. */
function idsAfter(existing: readonly Task[], first: string): () => string {
  let known = existing.map(({ id }) => id)
  return () => {
    const id = nextId(known, first)
    known = [id]
    return id
  }
}

function describeAnswer({ question, options, answer, isDefault }: Question): string {
  const label = options.find(({ value }) => value === answer)?.label ?? answer
  return `${question} ${isDefault ? 'Default taken' : 'Answer'}: ${oneLine(label)}.`
}

/** Breaks a feature's design into tasks. It reads only the feature's documents, so the same input gives the same list. */
export function planTasks(files: Files, feature: Feature, options: PlanningOptions): Planned {
  const { traits, writer, existing } = options
  const design = readDesign(files, feature)
  const brief = briefOf(design, feature, files)
  const stories = storiesOf(brief.spec)
  const interview = new Interview(options.answers ?? {})
  const policy = { requested: options.tests, keepsPlanned: writer.keepsPlannedTests, testFirst: traits.testFirst }
  const { works, testPlace } = gather(brief, stories, policy, interview)
  const { missing, done } =
    existing.length > 0
      ? compareWith(existing, works, brief, traits.storyPhases)
      : { missing: works, done: new Map<Work, Task>() }

  const dropped = new Set(options.dropped)
  const kept = missing.filter(({ key }) => !dropped.has(key))
  const arranged = testPlace
    ? withCycles(inPlanPhases(kept, brief), testPlace)
    : traits.storyPhases
      ? inStories(kept, stories)
      : inSevenLayers(kept)

  const guard = new StackGuard(
    design.techStack,
    brief.plan.stack.map(({ value }) => value),
  )
  const first = writer.idOf(feature, 1)
  const phases = finish(
    arranged.map((phase) => ({ ...phase, works: phase.works.filter(({ key }) => !dropped.has(key)) })),
    {
      phrases: brief.phrases,
      idOf: existing.length > 0 ? idsAfter(existing, first) : (position) => writer.idOf(feature, position),
      titles: new Map(Object.entries(options.titles ?? {})),
      done,
      standingRefs: writer.standingRefs?.(feature) ?? [],
      labelsStories: traits.storyPhases,
      correct: (text) => guard.correct(text),
      review: reviewer(design, glossaryOf(files, feature)),
    },
  )
  const settled = new Set([...done.keys()].map(placeQuestionId))
  const questions = missing.length > 0 ? interview.questions.filter(({ id }) => !settled.has(id)) : []
  const { replacements } = guard
  const breakdown: Breakdown = {
    title: oneLine(brief.spec.title || feature.name),
    specFile: brief.spec.file,
    planFile: brief.plan.file,
    phases,
    requirements: brief.spec.requirements.flatMap(({ id, text, title }) =>
      id ? { id, text: shortened(title ?? text, 80) } : [],
    ),
    notes: [...replacements.map(describeReplacement), ...questions.map(describeAnswer)],
  }
  return { breakdown, questions, replacements, warnings: warningsAbout(brief, works) }
}
