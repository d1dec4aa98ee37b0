import type { PlannedTask } from '../../model/breakdown'
import type { Design } from '../../model/plan'
import { TermIndex } from '../../text/terms'
import { type Kind, wordsOf } from './kinds'
import { shortened } from './text'
import type { Work } from './work'

const LONGEST_SUBJECT = 72
const COMMIT_TYPES: Partial<Record<Kind, string>> = {
  config: 'chore',
  script: 'chore',
  test: 'test',
  check: 'test',
  docs: 'docs',
}
const TASK_TYPES: Partial<Record<Kind, string>> = { config: 'setup', test: 'test', docs: 'documentation' }
const CHECKS: Record<Kind, string> = {
  config: 'No secret or machine-specific value is checked in',
  migration: 'The migration can be rolled back and keeps existing data',
  model: 'Fields and constraints match the data model',
  shared: 'Nothing in it depends on one caller',
  middleware: 'A request that fails the check goes no further',
  integration: 'Timeouts and failures of the other side are handled',
  service: 'Invalid input and failures give the specified errors',
  route: 'Inputs, responses and error codes match the contract',
  job: 'Running it twice does no harm, and a failure is reported',
  view: 'It works by keyboard and shows its empty and error states',
  page: 'It works by keyboard and shows its empty and error states',
  entry: 'Everything new is reachable, and existing behaviour is unchanged',
  test: 'Each test fails when the behaviour is broken',
  script: 'It stops at the first error and can be run twice',
  docs: 'The examples run as written',
  check: 'The result is recorded',
}

export function typeOf({ kind, change }: Work): string {
  return TASK_TYPES[kind] ?? (change === 'delete' ? 'refactor' : 'implementation')
}

export function commitOf({ kind, change, name }: Work, title: string): string {
  const type = COMMIT_TYPES[kind] ?? (change === 'delete' ? 'refactor' : 'feat')
  const scope = wordsOf(name)
    .filter((word) => /^[a-z\d]+$/.test(word))
    .slice(0, 2)
    .join('-')
  const prefix = `${type}${scope && `(${scope})`}: `
  const subject = shortened(title.replace(/[`“”«»「」]/g, ''), LONGEST_SUBJECT - prefix.length - 1).replace(/…$/, '')
  return prefix + subject.charAt(0).toLowerCase() + subject.slice(1)
}

/** `dependents` are the IDs of the tasks that wait for this one. */
export function revertOf({ kind, change }: Work, dependents: readonly string[]): PlannedTask['revert'] {
  const first = dependents.length > 0 ? `revert ${dependents.toReversed().slice(0, 5).join(', ')} first` : ''
  const recovery = (steps: string) => [first, steps].filter(Boolean).join(', then ')
  if (kind === 'migration') {
    return {
      class: 'MIGRATION',
      note: `the schema stays changed; ${recovery('run the down migration before the revert')}`,
    }
  }
  if (kind === 'config') {
    return { class: 'CONFIG', note: `the earlier settings return; ${recovery('reinstall, and restart or redeploy')}` }
  }
  if (first) return { class: 'COUPLED', note: `later tasks build on it and would break; ${first}` }
  const impact = {
    create: 'only what it added is lost',
    modify: 'the earlier behaviour returns',
    delete: 'the removed code returns',
  }
  return { class: 'SAFE', note: `${impact[change]}; one git revert is enough` }
}

/** Review checks: one for the kind of work, and those that the project's decisions, principles and terms give. */
export function reviewer(
  { plan, principles }: Design,
  glossary: readonly string[],
): (work: Work) => PlannedTask['review'] {
  const decisions = new TermIndex(plan?.decisions ?? [], ({ title }) => title)
  const rules = new TermIndex(principles, ({ title, text }) => `${title}\n${text}`)
  return (work) => {
    const wording = [work.title, ...work.said, ...work.acceptance].join('\n')
    const closest = <T extends { title: string }>(index: TermIndex<T>) =>
      index
        .search(wording)
        .filter(({ words }) => words.length >= 2)
        .slice(0, 1)
        .map(({ item }) => shortened(item.title))
    const spaced = ` ${wordsOf(wording).join(' ')} `
    const terms = glossary.filter((term) => spaced.includes(` ${wordsOf(term).join(' ')} `)).slice(0, 4)
    const invariants = work.refs.filter((id) => id.startsWith('INV'))
    return [
      'The acceptance criteria hold',
      CHECKS[work.kind],
      ...(invariants.length > 0 ? [`${invariants.join(', ')} cannot be violated`] : []),
      ...closest(decisions).map((title) => `It follows the decision “${title}”`),
      ...closest(rules).map((title) => `It keeps to the principle “${title}”`),
      ...(terms.length > 0 ? [`Names follow the glossary: ${terms.join(', ')}`] : []),
    ].map((text) => ({ text, checked: false }))
  }
}
