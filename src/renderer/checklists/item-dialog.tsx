import { useState } from 'react'
import { DIMENSIONS, MARKERS } from '../../core/checklists/vocabulary'
import type { ChecklistItem, ChecklistItemValues } from '../../core/model/checklist'
import { Button, Checkbox, Dialog, type DialogProps, ErrorNotice, Field, Select, TextArea, TextInput } from '../ui'
import styles from './dialogs.module.css'
import { submitOnEnter } from './enter-key'
import { useSubmit } from './use-submit'

interface Props extends DialogProps {
  item?: ChecklistItem
  onSave(values: ChecklistItemValues): Promise<void>
}

export function ItemDialog({ item, onSave, onClose }: Props) {
  const [question, setQuestion] = useState(item?.question ?? '')
  const [dimension, setDimension] = useState(item?.dimension ?? '')
  const [markers, setMarkers] = useState(item?.markers ?? [])
  const [refs, setRefs] = useState(item?.refs.join(', ') ?? '')
  const { submit, error } = useSubmit()

  function save() {
    const cited = refs.split(/[,，]/).map((ref) => ref.trim())
    const values = { question, dimension: dimension || null, markers, refs: cited.filter(Boolean) }
    if (question.trim()) submit(() => onSave(values).then(onClose))
  }

  const dimensions = [...new Set(['', ...DIMENSIONS, item?.dimension ?? ''])]
  const footer = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button type="submit" variant="primary" disabled={!question.trim()}>
        {item ? 'Save' : 'Add item'}
      </Button>
    </>
  )
  return (
    <Dialog
      title={item ? `Edit ${item.id || 'item'}` : 'Add item'}
      size="medium"
      footer={footer}
      onClose={onClose}
      onSubmit={save}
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
      {error && <ErrorNotice error={error} />}
    </Dialog>
  )
}
