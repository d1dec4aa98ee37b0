import type { Feature } from '../../core/model/feature'
import { sameId } from '../../core/model/ids'
import { STATUSES, type Task, type TaskField } from '../../core/model/task'
import { moveIfAllowed } from '../board/actions'
import { phaseOptions, storyOptions } from '../board/options'
import { editTask, isReadOnly, setTaskStatus, useStore } from '../store'
import { Checkbox, InlineText, Select, STATUS_LABELS } from '../ui'
import styles from './inspector.module.css'
import { Chips, ListProperty, Property, RevertProperty, TextProperty } from './property-fields'

export function Properties({ feature, task }: { feature: Feature; task: Task }) {
  const traits = useStore((state) => state.traits)
  const isLocked = isReadOnly(feature, task)
  const canEdit = (field: TaskField) => !isLocked && Boolean(traits?.fields.includes(field))
  const statuses = STATUSES.filter((status) => status === task.status || traits?.statuses.includes(status))
  const stories = storyOptions(feature)
  const moveTo = (key: string) => {
    const phase = feature.phases.find((candidate) => candidate.key === key)
    if (phase) moveIfAllowed(task, { endOf: phase })
  }
  return (
    <dl className={styles.properties}>
      <Property name="Status">
        <Select
          aria-label="Status"
          disabled={isLocked}
          value={task.status}
          options={statuses.map((value) => ({ value, label: STATUS_LABELS[value] }))}
          onChange={(status) => setTaskStatus(task, status)}
        />
      </Property>
      {(task.status === 'blocked' || task.blockedReason) && (
        <TextProperty task={task} field="blockedReason" name="Reason" />
      )}
      <Property name="Phase">
        <Select
          aria-label="Phase"
          disabled={isLocked}
          value={task.phaseKey}
          options={phaseOptions(feature.phases)}
          onChange={moveTo}
        />
      </Property>
      {task.group && (
        <Property name="Group">
          <p className={styles.plain}>
            <InlineText text={task.group} />
          </p>
        </Property>
      )}
      {stories.length > 1 && (task.story || canEdit('story')) && (
        <Property name="Story">
          <Select
            aria-label="Story"
            disabled={!canEdit('story')}
            value={stories.find(({ value }) => sameId(value, task.story ?? ''))?.value ?? ''}
            options={stories}
            onChange={(story) => editTask(task, { story: story || null })}
          />
        </Property>
      )}
      {(task.parallel || canEdit('parallel')) && (
        <Property name="Parallel">
          <Checkbox
            className={styles.plain}
            checked={task.parallel}
            disabled={!canEdit('parallel')}
            onChange={(parallel) => editTask(task, { parallel })}
          >
            Can run in parallel
          </Checkbox>
        </Property>
      )}
      <TextProperty task={task} field="type" name="Type" />
      <ListProperty task={task} field="files" name="Files" />
      <ListProperty task={task} field="refs" name="Refs" />
      <ListProperty task={task} field="dependsOn" name="Depends on" />
      <TextProperty task={task} field="commit" name="Commit" />
      <RevertProperty task={task} />
      {task.tags.length > 0 && (
        <Property name="Tags">
          <div className={styles.plain}>
            <Chips items={task.tags} />
          </div>
        </Property>
      )}
    </dl>
  )
}
