import { useEffect, useRef, useState } from 'react'
import { create } from 'zustand'
import type { Task, TaskField, TaskValues } from '../../core/model/task'
import { editTask, useStore } from '../store'
import type { State } from '../store/state'

/** Asks a field of the inspector to start editing. The field clears it. */
export const useEditRequest = create<{ field: TaskField | null }>(() => ({ field: null }))

interface Draft {
  text: string
  /** The field and the task's lines when the typing began. A refused draft has none: both versions were shown. */
  base: { value: string; seen: string } | null
}

/** Text that is not in the file yet, kept for when its task is shown again. */
const kept = new Map<string, Draft>()

const idOf = ({ folder, featurePath }: State, task: Task, field: TaskField) =>
  JSON.stringify([folder?.root, featurePath, task.key, field])

export const hasDraft = (task: Task, field: TaskField) => kept.has(idOf(useStore.getState(), task, field))

/** Half-typed text for one field of a task, which outside changes leave alone. */
export function useDraft(task: Task, field: TaskField, value: string, parse: (text: string) => Partial<TaskValues>) {
  const id = useStore((state) => idOf(state, task, field))
  const [draft, showDraft] = useState(kept.get(id) ?? null)
  const keptAs = useRef(id)
  function setDraft(next: Draft | null) {
    // The task's key may have changed since the last keystroke.
    kept.delete(keptAs.current)
    keptAs.current = id
    if (next && next.text !== next.base?.value) kept.set(id, next)
    showDraft(next)
  }
  const start = () => setDraft(draft ?? { text: value, base: { value, seen: task.text } })
  const isRequested = useEditRequest((state) => state.field === field)
  useEffect(() => {
    if (!isRequested) return
    useEditRequest.setState({ field: null })
    start()
  })

  const cancel = () => setDraft(null)

  async function save() {
    if (!draft) return
    const { text, base } = draft
    cancel()
    if (text === value || text === base?.value) return
    // Others' changes to the rest of the task are kept anyway; one to this very field must not be overwritten unseen.
    const seen = base && base.value !== value ? base.seen : task.text
    if (await editTask({ ...task, text: seen }, parse(text))) return
    setDraft({ text, base: null })
  }

  const type = (text: string) => setDraft({ text, base: draft?.base ?? null })
  return { text: draft?.text ?? null, wasRefused: draft?.base === null, start, type, save, cancel }
}
