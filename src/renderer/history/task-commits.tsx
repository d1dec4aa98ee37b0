import type { Feature } from '../../core/model/feature'
import type { Task } from '../../core/model/task'
import { useOperation } from '../store'
import { Notice, Section } from '../ui'
import { CommitLink } from './commit-link'

/** The inspector's section. It stays away until there is something to say. */
export default function TaskCommits({ feature, task }: { feature: Feature; task: Task }) {
  const { data } = useOperation('git.history', { feature: feature.path })
  const commits = data?.commits.filter(({ taskKeys }) => taskKeys.includes(task.key)) ?? []
  const mismatches = data?.mismatches.filter(({ taskKey }) => taskKey === task.key) ?? []
  if (commits.length + mismatches.length === 0) return null
  return (
    <Section title="Commits">
      {commits.length === 0 && <p className="muted">None.</p>}
      {commits.map((commit) => (
        <CommitLink key={commit.hash} commit={commit} />
      ))}
      {mismatches.length > 0 && (
        <Notice tone="warning">
          {mismatches.map(({ message }) => (
            <p key={message}>{message}</p>
          ))}
        </Notice>
      )}
    </Section>
  )
}
