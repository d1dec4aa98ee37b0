import { useState } from 'react'
import { sameId } from '../../core/model/ids'
import type { Phase, TaskField } from '../../core/model/task'
import { call } from '../api'
import { ActionDialog } from '../shell/action-dialog'
import { refreshFeature, useStore } from '../store'
import { Checkbox, type DialogProps, Field, Select, submitOnEnter, TextArea } from '../ui'
import { showCard } from './actions'
import styles from './board.module.css'
import { phaseOptions, storyOptions } from './options'

export function NewTaskDialog({ phase: firstChoice, onClose }: DialogProps & { phase?: Phase }) {
  const feature = useStore((state) => state.feature)
  const fields = useStore((state) => state.traits?.fields)
  const [title, setTitle] = useState('')
  const [phaseKey, setPhaseKey] = useState(firstChoice?.key)
  const [chosenStory, setStory] = useState<string>()
  const [parallel, setParallel] = useState(false)
  const has = (field: TaskField) => fields?.includes(field)
  const phases = feature?.phases ?? []
  const phase = phases.find(({ key }) => key === phaseKey) ?? phases.at(-1)
  const stories = feature ? storyOptions(feature) : []
  const story = chosenStory ?? stories.find(({ value }) => sameId(value, phase?.story ?? ''))?.value ?? ''

  const values = { title, ...(has('story') && story && { story }), ...(parallel && { parallel }) }

  async function add() {
    const { task } = await call('tasks.add', { feature: feature?.path ?? '', phase: phase?.key, values })
    await refreshFeature()
    onClose()
    showCard(task.key)
  }

  return (
    <ActionDialog
      title="New task"
      size="medium"
      action="Add task"
      isReady={title.trim() !== ''}
      run={add}
      onClose={onClose}
    >
      <Field label="Title" hint="Say what to do, and name the file that it touches.">
        <TextArea value={title} onChange={(event) => setTitle(event.target.value)} onKeyDown={submitOnEnter} />
      </Field>
      {phase && (
        <div className={styles.options}>
          <Field label="Phase">
            <Select value={phase.key} options={phaseOptions(phases)} onChange={setPhaseKey} />
          </Field>
          {has('story') && stories.length > 1 && (
            <Field label="Story">
              <Select value={story} options={stories} onChange={setStory} />
            </Field>
          )}
        </div>
      )}
      {has('parallel') && (
        <Checkbox checked={parallel} onChange={setParallel}>
          Can run in parallel [P]
        </Checkbox>
      )}
    </ActionDialog>
  )
}
