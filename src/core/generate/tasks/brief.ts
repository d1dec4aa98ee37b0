import { type Files, findEntry } from '../../files/files'
import { readIfPossible } from '../../formats/markdown/documents'
import { UserError } from '../../model/errors'
import { documentsOf, type Feature } from '../../model/feature'
import type { Design } from '../../model/plan'
import { placeholderIn } from '../../rules/documents/placeholders'
import { isWithin, joinPath } from '../../text/paths'
import { isCapability } from './kinds'
import { phrasesFor } from './phrases'
import { withIds } from './requirement-work'
import { refuseConflicts } from './stack'
import { wordingOf } from './stories'
import type { Brief, Work } from './work'

/** The two open points that Spec Kit's template gives as examples. */
const SAMPLE_QUESTION = /NEEDS CLARIFICATION: (?:auth method not specified - |retention period not specified\])/
const SLOT = /(?<!\S)\[(?!NEEDS CLAR)[A-Za-z][^[\]\n]{3,200}\](?![(/\w])/g

/** Text that is largely words in square brackets is a slot that nobody has filled in. */
function isFilled(text: string | null): boolean {
  const slots = text?.replace(/`[^`]*`/g, '').match(SLOT) ?? []
  return !text || (!placeholderIn(text) && !SAMPLE_QUESTION.test(text) && slots.join('').length < text.length * 0.4)
}

function missingDocuments({ spec, plan }: Design, { path }: Feature): UserError {
  const items = [
    ...(spec ? [] : ['The spec (spec.md or spec.yaml) is missing. Write its user stories and requirements first.']),
    ...(plan ? [] : ['The plan (plan.md or plan.yaml) is missing. Write it, with the files to create or change.']),
  ]
  const names = [spec ? [] : 'spec', plan ? [] : 'plan'].flat().join(' and no ')
  return new UserError('refused', `${path} has no ${names} to generate tasks from.`, { items })
}

/** The design without what is left of its templates. */
export function briefOf(design: Design, feature: Feature, files: Files): Brief {
  const { spec, plan, principles } = design
  if (!spec || !plan) throw missingDocuments(design, feature)
  refuseConflicts(plan)
  let unfilled = 0
  const filled = <T>(entries: readonly T[], textOf: (entry: T) => string) => {
    const kept = entries.filter((entry) => isFilled(textOf(entry).split('\n', 1)[0] ?? ''))
    unfilled += entries.length - kept.length
    return kept
  }
  const stories = filled(spec.stories, ({ title }) => title).map((story) => ({
    ...story,
    text: isFilled(story.text) ? story.text : '',
    independentTest: isFilled(story.independentTest) ? story.independentTest : null,
    scenarios: filled(story.scenarios, ({ text }) => text),
  }))
  const requirements = filled(withIds(spec).requirements, ({ text }) => text)
  const { project } = feature
  return {
    spec: {
      ...spec,
      title: isFilled(spec.title) ? spec.title : '',
      stories,
      requirements,
      openQuestions: spec.openQuestions.filter(({ text }) => !SAMPLE_QUESTION.test(text)),
      entities: filled(spec.entities, ({ name }) => name),
    },
    plan: {
      ...plan,
      stack: filled(plan.stack, ({ value }) => value),
      files: filled(plan.files, ({ path }) => path).map((file) => (isFilled(file.note) ? file : { ...file, note: '' })),
      entities: filled(plan.entities, ({ name }) => name),
      contracts: filled(plan.contracts, ({ name }) => name),
      steps: filled(plan.steps ?? [], ({ text }) => text),
    },
    phrases: phrasesFor([...stories.map(wordingOf), ...requirements.map(({ text }) => text)].join('\n')),
    principles,
    quickstart: documentsOf(feature, 'quickstart')[0],
    unfilled,
    exists: (path) => findEntry(files, joinPath(project, path)) !== null,
    read: (path) => readIfPossible(files, joinPath(project, path)),
    inProject: (file) => (project !== '.' && isWithin(project, file) ? file.slice(project.length + 1) : file),
  }
}

/** What keeps the documents from giving a good list. */
export function warningsAbout({ spec, plan, unfilled }: Brief, works: readonly Work[]): string[] {
  const placed = works.filter(({ gap, kind }) => !gap && kind !== 'check' && kind !== 'test')
  const gaps = works.filter(({ gap, kind }) => gap && isCapability(kind))
  const namesFiles = placed.some(({ key }) => key.startsWith('file:'))
  const missing = [
    namesFiles ? `files for ${gaps.length} pieces of work` : 'the files to create or change',
    plan.stack.length === 0 && 'the language and dependencies',
    plan.entities.length === 0 && 'the data structures',
    plan.contracts.length === 0 && 'the interfaces or contracts',
    !plan.steps?.length && 'the phases and their steps',
  ].filter(Boolean)
  const isVague = !namesFiles || gaps.length > placed.length * 2
  return [
    isVague && `${plan.file} is too vague to break down. Missing: ${missing.join('; ')}.`,
    spec.stories.length + spec.requirements.length === 0 && `${spec.file} has no user story and no requirement yet.`,
    unfilled > 0 && `${unfilled} ${unfilled === 1 ? 'entry is' : 'entries are'} still template text, and left out.`,
  ].filter((warning) => warning !== false)
}
