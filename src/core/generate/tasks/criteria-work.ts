import type { Requirement } from '../../model/spec'
import { say } from './phrases'
import { shortened } from './text'
import { type Brief, newWork, type Work } from './work'

/** More checks than this would bury the work, so they are then done several at a time. */
const MOST_SINGLE = 6
const AT_A_TIME = 3

/** Tasks that verify what no one file delivers: success criteria, qualities and constraints. */
export function criteriaWork(criteria: readonly Requirement[], { phrases, inProject }: Brief): Work[] {
  const size = criteria.length > MOST_SINGLE ? AT_A_TIME : 1
  return criteria.flatMap((first, index) => {
    if (index % size > 0) return []
    const serves = criteria.slice(index, index + size)
    const words = serves.map(({ id, title, text }) => shortened(title ?? text, serves.length > 1 ? 70 : 150) || id)
    return newWork({
      key: `criteria:${first.id || words[0]}`,
      title: say(phrases.verify, words.join('; ')),
      kind: 'check',
      name: '',
      said: words,
      source: first,
      files: [inProject(first.file)],
      serves,
      refs: serves.flatMap(({ id }) => id || []),
    })
  })
}
