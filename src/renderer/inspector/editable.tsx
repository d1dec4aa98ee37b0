import { type FocusEvent, type KeyboardEvent, type ReactNode, useRef } from 'react'
import { flushSync } from 'react-dom'
import type { Task, TaskField, TaskValues } from '../../core/model/task'
import { isReadOnly, useStore } from '../store'
import { Button, classes, matchesShortcut, TextArea } from '../ui'
import styles from './editable.module.css'
import { useDraft } from './use-draft'

export function useCanEdit(task: Task, field: TaskField): boolean {
  return useStore(
    ({ feature, traits }) =>
      !isReadOnly(feature, task) && (field === 'title' || Boolean(traits?.fields.includes(field))),
  )
}

interface Props {
  task: Task
  field: TaskField
  label: string
  /** The field as text to edit, and the way back. */
  value: string
  parse(text: string): Partial<TaskValues>
  /** Given for a field of several lines, where Enter starts a new one. */
  hint?: string
  /** How the value shows while it is not being edited. */
  children: ReactNode
}

function focusAtEnd(field: HTMLTextAreaElement | null): void {
  field?.focus()
  field?.setSelectionRange(field.value.length, field.value.length)
}

/** A refused text comes back some time after it was sent, when the focus may be in use elsewhere. */
function focusIfFree(field: HTMLTextAreaElement | null): void {
  if (document.activeElement === document.body) focusAtEnd(field)
}

/** A value that turns into a text field when clicked. */
export function Editable({ task, field, label, value, parse, hint, children }: Props) {
  const canEdit = useCanEdit(task, field)
  const draft = useDraft(task, field, value, parse)
  const opener = useRef<HTMLButtonElement>(null)

  if (draft.text === null) {
    return (
      <div className={classes(styles.value, canEdit && styles.editable)}>
        {canEdit && (
          <button
            ref={opener}
            type="button"
            className={styles.opener}
            aria-label={`Edit ${label.toLowerCase()}`}
            onClick={draft.start}
          />
        )}
        {value ? children : <span className="muted">{canEdit ? 'Add…' : 'None'}</span>}
      </div>
    )
  }

  function finish(action: () => void) {
    // The focus moves only after the field has gone, or leaving it would save a second time.
    flushSync(action)
    opener.current?.focus()
  }
  function onKeyDown(event: KeyboardEvent) {
    if (event.nativeEvent.isComposing) return
    const isSaving = hint ? matchesShortcut(event, 'Mod+Enter') : event.key === 'Enter'
    if (!isSaving && event.key !== 'Escape') return
    event.preventDefault()
    finish(isSaving ? draft.save : draft.cancel)
  }
  function onBlur({ target, currentTarget, relatedTarget }: FocusEvent) {
    // Switching to another window leaves the field as the page's active element, and is not leaving it.
    const hasLeft = document.activeElement !== target && !currentTarget.contains(relatedTarget)
    if (hasLeft && !draft.wasRefused) draft.save()
  }
  return (
    <fieldset className={styles.editor} onBlur={onBlur}>
      <TextArea
        ref={draft.wasRefused ? focusIfFree : focusAtEnd}
        aria-label={label}
        rows={hint ? 2 : 1}
        value={draft.text}
        onChange={(event) => draft.type(event.target.value)}
        onKeyDown={onKeyDown}
      />
      {/* biome-ignore lint/a11y/noStaticElementInteractions: only keeps the focus in the field during a click */}
      <div className={styles.controls} onMouseDown={(event) => event.preventDefault()}>
        <span>{draft.wasRefused ? 'Not saved yet' : hint}</span>
        <Button size="small" variant="ghost" onClick={() => finish(draft.cancel)}>
          Cancel
        </Button>
        <Button size="small" variant="primary" onClick={() => finish(draft.save)}>
          Save
        </Button>
      </div>
    </fieldset>
  )
}

export function itemsOf(text: string, separator: string | RegExp = '\n'): string[] {
  return text
    .split(separator)
    .map((item) => item.trim())
    .filter(Boolean)
}
