import { useState } from 'react'
import type { Feature } from '../../core/model/feature'
import { phaseName } from '../../core/model/find'
import { isFinished } from '../../core/model/task'
import { call } from '../api'
import { ActionDialog } from '../shell/action-dialog'
import { useOperation } from '../store'
import { type DialogProps, Field, Notice, Select, toast } from '../ui'

export default function CheckpointDialog({ feature, onClose }: DialogProps & { feature: Feature }) {
  const { data } = useOperation('git.history', { feature: feature.path })
  const [chosen, setChosen] = useState<string>()
  const tagged = new Set(data?.checkpoints.map(({ phaseKey }) => phaseKey))
  const open = new Set(feature.tasks.filter((task) => !isFinished(task)).map(({ phaseKey }) => phaseKey))
  const used = new Set(feature.tasks.map(({ phaseKey }) => phaseKey))
  const phases = feature.phases.filter(({ key }) => used.has(key) && !open.has(key) && !tagged.has(key))
  const phase = chosen ?? phases.at(-1)?.key

  async function tagPhase() {
    if (phase === undefined) return
    const { tag, warnings } = await call('git.checkpoint', { feature: feature.path, phase })
    toast([`Tagged ${tag}.`, ...warnings].join(' '), { tone: warnings.length > 0 ? 'warning' : 'success' })
  }

  const description = 'Tags the current commit, so that the tasks done after it can be reverted together.'
  return (
    <ActionDialog
      title="Tag a checkpoint"
      description={description}
      action="Tag checkpoint"
      isReady={phase !== undefined}
      onClose={onClose}
      run={tagPhase}
    >
      {phase === undefined ? (
        <Notice>
          {tagged.size > 0 ? 'Every finished phase has its checkpoint.' : 'No phase is finished yet.'} Finish all the
          tasks of a phase to tag it.
        </Notice>
      ) : (
        <Field label="Finished phase">
          <Select
            value={phase}
            options={phases.map((each) => ({ value: each.key, label: phaseName(each) }))}
            onChange={setChosen}
          />
        </Field>
      )}
    </ActionDialog>
  )
}
