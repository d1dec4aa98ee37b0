import { Pencil, Puzzle, Trash2 } from 'lucide-react'
import { type KeyboardEvent, type Ref, useEffect, useRef, useState } from 'react'
import { isOpenGap } from '../../core/checklists/vocabulary'
import type { ChecklistItem } from '../../core/model/checklist'
import { Button, Field, IconButton, isEnter, openDialog, Section, Segmented, SourceLink, Spacer, TextArea } from '../ui'
import { CitedPassages } from './cited-passages'
import styles from './detail.module.css'
import GapsDialog from './gaps-dialog'
import type { Judge } from './use-checklists'

interface Props {
  feature: string
  item: ChecklistItem
  noteRef: Ref<HTMLTextAreaElement>
  judge: Judge
  onEdit(): void
  onRemove(): void
  /** The note was left by keyboard: with Enter, which goes on to the next item, or with Escape. */
  onNoteDone(goesOn: boolean): void
}

const STATES = [
  { value: 'pass', label: 'Pass' },
  { value: 'fail', label: 'Fail' },
  { value: 'pending', label: 'Pending' },
] as const

export function ItemDetail({ feature, item, noteRef, judge, onEdit, onRemove, onNoteDone }: Props) {
  const [typed, setTyped] = useState<string | null>(null)
  // Leaving the field and the item in one go must save once, with no render in between.
  const unsaved = useRef(typed)

  function type(text: string | null) {
    unsaved.current = text
    setTyped(text)
  }

  function saveNote() {
    const note = unsaved.current?.trim()
    if (note !== undefined && note !== (item.note ?? '')) judge(item, item.state, note)
    type(null)
  }

  // A shortcut can take the field away without its losing the focus first.
  const saveLatest = useRef(saveNote)
  saveLatest.current = saveNote
  useEffect(() => () => saveLatest.current(), [])

  function onNoteKey(event: KeyboardEvent<HTMLTextAreaElement>) {
    if (event.nativeEvent.isComposing || (!isEnter(event) && event.key !== 'Escape')) return
    event.preventDefault()
    event.currentTarget.blur()
    onNoteDone(isEnter(event))
  }

  return (
    <>
      <div className={styles.verdict}>
        <div className={styles.bar}>
          <h3>{item.id || 'Item'}</h3>
          <SourceLink source={item}>line {item.line}</SourceLink>
          <Spacer />
          <IconButton icon={Pencil} size="small" label="Edit item" shortcut="E" onClick={onEdit} />
          <IconButton icon={Trash2} size="small" label="Delete item" shortcut="Delete" onClick={onRemove} />
        </div>
        <div className={styles.bar}>
          <Segmented label="Verdict" value={item.state} options={STATES} onChange={(state) => judge(item, state)} />
          {isOpenGap(item) && (
            <Button icon={Puzzle} onClick={() => openDialog(GapsDialog, { feature, only: item })}>
              Resolve gap…
            </Button>
          )}
        </div>
        <Field label="Note">
          <TextArea
            ref={noteRef}
            value={typed ?? item.note ?? ''}
            placeholder={item.state === 'fail' ? 'What is wrong with the spec?' : undefined}
            onChange={(event) => type(event.target.value)}
            onKeyDown={onNoteKey}
            onBlur={saveNote}
          />
        </Field>
      </div>
      <Section title="Cited passage">
        <CitedPassages feature={feature} item={item} />
      </Section>
    </>
  )
}
