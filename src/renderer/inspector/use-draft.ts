import { useEffect, useState } from 'react'
import { create } from 'zustand'
import type { Task, TaskField, TaskValues } from '../../core/model/task'
import { editTask, useStore } from '../store'

/** Asks a field of the inspector to start editing. The field clears it. */
export const useEditRequest = create<{ field: TaskField | null }>(() => ({ field: null }))

interface Draft {
  text: string
  /** The field and the task's lines when the typing began. A refused draft has none: both versions were shown. */
  base: { value: string; seen: string } | null
}

/** Text whose write was refused, kept for when its task is shown again. */
const refused = new Map<string, string>()

/** Half-typed text for one field of a task, which outside changes leave alone. */
export function useDraft(task: Task, field: TaskField, value: string, parse: (text: string) => Partial<TaskValues>) {
  const id = useStore(({ folder, featurePath }) => JSON.stringify([folder?.root, featurePath, task.key, field]))
  const [draft, setDraft] = useState<Draft | null>(() => {
    const text = refused.get(id)
    return text === undefined ? null : { text, base: null }
  })
  const start = () => setDraft(draft ?? { text: value, base: { value, seen: task.text } })
  const isRequested = useEditRequest((state) => state.field === field)
  useEffect(() => {
    if (!isRequested) return
    useEditRequest.setState({ field: null })
    start()
  })

  function cancel() {
    refused.delete(id)
    setDraft(null)
  }

  async function save() {
    if (!draft) return
    const { text, base } = draft
    cancel()
    if (text === value || text === base?.value) return
    // Others' changes to the rest of the task are kept anyway; one to this very field must not be overwritten unseen.
    const seen = base && base.value !== value ? base.seen : task.text
    if (await editTask({ ...task, text: seen }, parse(text))) return
    refused.set(id, text)
    setDraft({ text, base: null })
  }

  const type = (text: string) => setDraft({ text, base: draft?.base ?? null })
  return { text: draft?.text ?? null, wasRefused: draft?.base === null, start, type, save, cancel }
}
