import { useState } from 'react'
import { DIMENSIONS, MARKERS } from '../../core/checklists/vocabulary'
import type { ChecklistItem, ChecklistItemValues } from '../../core/model/checklist'
import { ActionDialog } from '../shell/action-dialog'
import { Checkbox, type DialogProps, Field, Select, submitOnEnter, TextArea, TextInput } from '../ui'
import styles from './dialogs.module.css'

interface Props extends DialogProps {
  item?: ChecklistItem
  onSave(values: ChecklistItemValues): Promise<void>
}

export function ItemDialog({ item, onSave, onClose }: Props) {
  const [question, setQuestion] = useState(item?.question ?? '')
  const [dimension, setDimension] = useState(item?.dimension ?? '')
  const [markers, setMarkers] = useState(item?.markers ?? [])
  const [refs, setRefs] = useState(item?.refs.join(', ') ?? '')

  function save() {
    const cited = refs.split(/[,，]/).map((ref) => ref.trim())
    return onSave({ question, dimension: dimension || null, markers, refs: cited.filter(Boolean) })
  }

  const dimensions = [...new Set(['', ...DIMENSIONS, item?.dimension ?? ''])]
  return (
    <ActionDialog
      title={item ? `Edit ${item.id || 'item'}` : 'Add item'}
      size="medium"
      action={item ? 'Save' : 'Add item'}
      isReady={question.trim() !== ''}
      onClose={onClose}
      run={save}
    >
      <Field label="Question" hint="Ask about what the spec says, not about what the product does.">
        <TextArea value={question} onChange={(event) => setQuestion(event.target.value)} onKeyDown={submitOnEnter} />
      </Field>
      <div className={styles.pair}>
        <Field label="Dimension">
          <Select
            value={dimension}
            options={dimensions.map((value) => ({ value, label: value || 'None' }))}
            onChange={setDimension}
          />
        </Field>
        <Field label="References">
          <TextInput
            value={refs}
            placeholder="Spec §FR-001, Spec §US2"
            onChange={(event) => setRefs(event.target.value)}
          />
        </Field>
      </div>
      <fieldset className={styles.inline}>
        <legend className={styles.legend}>Markers</legend>
        {[...new Set([...MARKERS, ...(item?.markers ?? [])])].map((marker) => (
          <Checkbox
            key={marker}
            checked={markers.includes(marker)}
            onChange={(isOn) => setMarkers(isOn ? [...markers, marker] : markers.filter((other) => other !== marker))}
          >
            {marker}
          </Checkbox>
        ))}
      </fieldset>
    </ActionDialog>
  )
}
