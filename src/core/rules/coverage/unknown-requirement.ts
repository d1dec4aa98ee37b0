import { canonicalId } from '../../model/ids'
import { referencesIn } from '../../model/references'
import type { Spec } from '../../model/spec'
import type { Task } from '../../model/task'
import { atTask, labelOf } from '../findings'
import type { Rule } from '../rule'

const seriesOf = (id: string) => canonicalId(id).replace(/\d.*/, '')

/** A task that speaks of another feature, as in "spec 012" or "F27 FR-003", may cite that one's requirements. */
const OTHER_FEATURE = /\b(?:spec|feature)s? ?#?\d{2,}|\b\d{3}(?:'s|:| §?(?:FR|SC))|\bF\d+(?:'s)? (?:FR|SC)/i

/** The series of IDs that the spec has in full. Others, such as `ADR-004`, are defined elsewhere. */
function ownSeries({ file, requirements, otherRequirements }: Spec): Set<string> {
  if (otherRequirements) {
    return new Set(
      [...otherRequirements, ...requirements.filter((own) => own.file !== file)].map(({ id }) => seriesOf(id)),
    )
  }
  const series = requirements.map(({ id }) => seriesOf(id))
  const isPositional = requirements.every(({ kind }) => kind === 'criterion')
  return new Set(series.concat(requirements.length === 0 ? [] : isPositional ? ['FR', 'R', 'AC'] : ['FR', 'NFR', 'SC']))
}

function citedBy({ refs, text }: Task): string[] {
  return OTHER_FEATURE.test(text) ? [] : [...new Set(referencesIn(`${refs.join(', ')}\n${text}`, { ranges: false }))]
}

export const unknownRequirement: Rule = {
  id: 'unknown-requirement',
  severity: 'warning',
  summary: 'A task refers to a requirement or story that does not exist',
  *check({ feature, design: { spec } }) {
    if (!spec) return
    const series = ownSeries(spec)
    const defined = [...spec.stories, ...spec.requirements, ...(spec.otherRequirements ?? [])]
    const ids = new Set(defined.map(({ id }) => canonicalId(id)))
    // `FR-3.2` is a point of `FR-3`.
    const exists = (id: string) =>
      ids.has(canonicalId(id)) || ids.has(canonicalId(id.replace(/\.[\d.]+$|(?<=\d)[a-z]$/, '')))
    const hasStories = spec.stories.some((story) => !story.implied)
    for (const task of feature.tasks) {
      const story = hasStories && task.story && /\d/.test(task.story) ? [task.story] : []
      const unknown = story.concat(citedBy(task).filter((id) => series.has(seriesOf(id)))).filter((id) => !exists(id))
      if (unknown.length > 0)
        yield atTask(task, `${labelOf(task)} refers to ${unknown.join(', ')}, which the spec does not define.`)
    }
  },
}
