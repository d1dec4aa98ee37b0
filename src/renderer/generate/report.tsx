import { counted } from '../../core/text/counted'
import { InlineText } from '../ui'
import type { Draft } from './choices'
import styles from './generate.module.css'

export function Report({ draft: { report, gaps, isUpdate, questions } }: { draft: Draft }) {
  const { total, byStory, parallel, mvp } = report
  const defaults = questions.filter(({ isDefault }) => isDefault)
  const rows = [
    [isUpdate ? 'New tasks' : 'Tasks', `${total}, with ${counted(gaps.length, 'plan gap')}`],
    ...byStory.map(({ story, title, tasks }) => [story, `${counted(tasks, 'task')}: ${title}`]),
    ['Parallel', parallel.map((ids) => ids.join(', ')).join(' · ') || 'No tasks can run side by side'],
    ...(isUpdate ? [] : [['MVP', `${counted(mvp.tasks, 'task')}: ${mvp.phases.join(', ')}`]]),
    ...defaults.map(({ question, options }) => ['Default taken', `${question} ${options[0].label}.`]),
  ]
  return (
    <dl className={styles.report}>
      {rows.map(([name, value = '']) => (
        <div key={name + value}>
          <dt className="muted">{name}</dt>
          <dd>
            <InlineText text={value} />
          </dd>
        </div>
      ))}
    </dl>
  )
}
