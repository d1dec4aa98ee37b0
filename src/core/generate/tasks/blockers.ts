import { UserError } from '../../model/errors'
import { referencesIn } from '../../model/references'
import { baseName, joinPath } from '../../text/paths'
import { isCapability, isFolder, kindOf, wordsOf } from './kinds'
import { say } from './phrases'
import type { Target } from './planned-files'
import { type Interview, isChosen } from './questions'
import type { TestPlace } from './test-first'
import { oneLine, shortened } from './text'
import { type Brief, newWork, unique, type Work } from './work'

const OPEN_QUESTION = /\[?NEEDS CLARIFICATION\s*[:：]?\s*([^\]]*)/i

const some = (paths: readonly string[]) =>
  paths
    .slice(0, 3)
    .map((path) => baseName(path) || path)
    .join(', ') + (paths.length > 3 ? ` and ${paths.length - 3} more` : '')

/** A path that a person typed. It goes into a task, so it has to stay inside the project. */
function answeredPath(answer: string): string {
  const written = answer.replaceAll('\\', '/').replaceAll('`', '')
  const path = joinPath(written)
  if (/^(?:\.\.?(?:\/|$)|~)|[\s|:]/.test(path) || written.startsWith('/') || !/[./]/.test(written)) {
    throw new UserError('usage', `"${answer}" is not a path inside the project, such as src/orders/export.ts.`)
  }
  return isFolder(written) ? `${path}/` : path
}

/** The files that get tasks, once it is settled what the unmarked ones mean. */
export function askAboutUnmarked(targets: readonly Target[], interview: Interview): Target[] {
  const unsure = targets.filter(({ path, change }) => change === 'unsure' && !isFolder(path))
  const answer = unsure[0]
    ? interview.ask(unsure[0].mentions[0], {
        id: 'unmarked',
        question: `The plan shows ${some(unsure.map(({ path }) => path))} with no mark. Is there work in them?`,
        options: [
          { value: 'no', label: 'No, they are only shown for context' },
          { value: 'yes', label: 'Yes, give each a task' },
        ],
        custom: 'The names of those that change',
      })
    : 'no'
  const isWanted = (path: string) => answer === 'yes' || (answer !== 'no' && isChosen(answer, path))
  return targets.filter(({ path, change }) => (change === 'unsure' ? isWanted(path) : change !== 'context'))
}

/** The planned tests to keep, where the spec asks for none. */
export function askAboutTests(tests: readonly Work[], interview: Interview): Work[] {
  if (!tests[0]) return []
  const paths = tests.flatMap(({ files }) => files)
  const answer = interview.ask(tests[0].source, {
    id: 'tests',
    question: `The plan lists tests${paths.length > 0 ? ` (${some(paths)})` : ''}, but the spec asks for none. Should they get tasks?`,
    options: [
      { value: 'no', label: 'No test tasks' },
      { value: 'yes', label: 'Yes, before the code that they test' },
    ],
    custom: 'The folders or names of the tests to include',
  })
  if (answer === 'no') return []
  return tests.filter(({ files }) => answer === 'yes' || files.some((path) => isChosen(answer, path)))
}

/** Where the tests go that a test-first list needs and the plan does not name. */
export function askAboutTestPlace(
  untested: readonly Work[],
  planned: string | undefined,
  interview: Interview,
): TestPlace {
  const folder = planned ?? 'tests/'
  const answer = untested[0]
    ? interview.ask(untested[0].source, {
        id: 'test-folder',
        question: `The plan names no test file for ${some(untested.flatMap(({ files }) => files))}. Where do the tests go?`,
        options: [
          { value: 'gap', label: `Propose files in ${folder} and flag them as plan gaps` },
          { value: 'beside', label: 'Beside the code that they test' },
        ],
        custom: 'A folder, such as tests/unit/',
      })
    : 'gap'
  if (answer === 'gap') return { folder, isChosen: false }
  return { folder: answer === 'beside' ? undefined : answeredPath(`${answer}/`), isChosen: true }
}

/** An open point of the spec or the stack either gets a task that settles it, or its answer goes into the work. */
export function askAboutOpenPoints(works: readonly Work[], brief: Brief, interview: Interview): Work[] {
  const inStack = brief.plan.stack
    .filter(({ value }) => /NEEDS CLARIFICATION/.test(value) && !value.startsWith('[e.g.'))
    .map((entry) => ({ ...entry, endLine: entry.line, text: `NEEDS CLARIFICATION: ${entry.name}` }))
  return [...inStack, ...brief.spec.openQuestions].flatMap((point, index) => {
    const words = shortened(OPEN_QUESTION.exec(point.text)?.[1] || point.text).replace(/\?$/, '')
    const ids = referencesIn(point.text)
    const affected = works.filter(({ refs }) => refs.some((id) => ids.includes(id)))
    const answer = interview.ask(point, {
      id: `open-${index + 1}`,
      question: `This is still open: “${words}”. How should the tasks treat it?`,
      options: [
        { value: 'settle', label: 'Add a task to settle it first' },
        { value: 'proceed', label: 'Plan the work as it stands' },
      ],
      custom: 'The decision, which goes into the tasks',
    })
    if (answer === 'proceed') return []
    const isDecided = answer !== 'settle'
    if (isDecided) for (const work of affected) work.covers.push(oneLine(answer))
    if (isDecided && affected.length > 0) return []
    const title = say(brief.phrases.settle, words) + (isDecided ? brief.phrases.colon + oneLine(answer) : '')
    const files = [brief.inProject(point.file)]
    const work = newWork({
      key: `open:${words}`,
      title,
      kind: 'config',
      change: 'modify',
      name: '',
      source: point,
      files,
    })
    for (const waiting of affected) waiting.needs.push(work)
    return work
  })
}

/** A new file named for the work, beside the planned files of its kind. */
function proposedPath(work: Work, works: readonly Work[]): string | undefined {
  const placed = works.filter(({ files: [path], kind, gap }) => path && !isFolder(path) && !gap && isCapability(kind))
  const sibling = (placed.find(({ kind }) => kind === work.kind) ?? placed[0])?.files[0]
  const [, folder = '', name = '', extension] = /^(.*\/)?([^/.]+)\.(?:.*\.)?(\w+)$/.exec(sibling ?? '') ?? []
  const words = wordsOf(work.name || work.title)
    .slice(work.name ? 0 : 1, 3)
    .filter((word) => /^\w+$/.test(word))
  if (!extension || words.length === 0) return undefined
  const pascal = words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('')
  const stem = /^[A-Z]/.test(name) ? pascal : words.join(/^[jt]s/.test(extension) ? '-' : '_')
  return `${work.files.find(isFolder) ?? folder}${stem}.${extension}`
}

export const placeQuestionId = ({ key }: Work) => `place-${wordsOf(key).slice(1, 6).join('-')}`

/** Asks where the work goes that the plan gives no place. A path from a person is no longer a gap. */
export function askAboutGaps(works: readonly Work[], interview: Interview): void {
  for (const work of works
    .filter(({ gap, kind, key }) => gap && isCapability(kind) && !key.startsWith('step:'))
    .slice(0, 50)) {
    const path = work.nearest ?? proposedPath(work, works)
    if (!path) continue
    const answer = interview.ask(work.source, {
      id: placeQuestionId(work),
      question: `${work.gap} Where does it go?`,
      options: [
        { value: 'gap', label: 'Nowhere yet: flag it as a plan gap' },
        { value: path, label: `In ${path}` },
      ],
      custom: 'Another path',
    })
    if (answer === 'gap') continue
    const chosen = answeredPath(answer)
    Object.assign(work, { gap: null, files: [chosen], kind: isCapability(kindOf(chosen)) ? kindOf(chosen) : work.kind })
  }
}

/** An open point that holds up the work of one story is settled there, so that the others need not wait. */
export function placeOpenPoints(works: readonly Work[]): void {
  for (const point of works.filter(({ key }) => key.startsWith('open:'))) {
    const stories = unique(works.filter(({ needs }) => needs.includes(point)).map(({ story }) => story))
    if (stories.length === 1) point.story = stories[0] ?? null
  }
}
