import type { Feature } from '../../core/model/feature'
import type { Task } from '../../core/model/task'
import { useOperation } from '../store'
import { InlineText, Section } from '../ui'
import { FixButton } from './problem-group'
import styles from './problems.module.css'
import { SeverityIcon } from './severity-icon'

export default function TaskProblems({ feature, task }: { feature: Feature; task: Task }) {
  const { data } = useOperation('lint.run', { feature: feature.path })
  const problems = data?.problems.filter(({ taskKey, file, line }) =>
    taskKey ? taskKey === task.key : file === task.file && task.line <= line && line <= task.endLine,
  )
  if (!problems?.length) return null
  return (
    <Section title="Problems">
      {problems.map((problem) => (
        <div key={problem.key} className={styles.ofTask}>
          <SeverityIcon severity={problem.severity} />
          <p>
            <InlineText text={problem.message} />
          </p>
          <FixButton problem={problem} />
        </div>
      ))}
    </Section>
  )
}
