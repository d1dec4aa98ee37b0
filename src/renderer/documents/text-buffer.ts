import { createStore } from 'zustand'
import { mergeWithMarkers } from '../../core/text/conflict-markers'
import { mergeTexts } from '../../core/text/merge'
import { call } from '../api'
import { reportError, write } from '../store'
import { coalesce } from '../store/coalesce'

interface BufferState {
  /** The file's text that `text` was edited from. */
  base: string
  text: string
  /** The file's text now, where it cannot be merged with the unsaved text. */
  conflict: string | null
}

export type Resolution = 'mine' | 'theirs' | 'both'

/** One document's text as it is being edited. It follows the file, and keeps what is unsaved outside the window. */
export class TextBuffer {
  readonly store
  #isSaving = false

  constructor(
    private readonly root: string,
    readonly file: string,
    start: { base: string; text: string },
  ) {
    this.store = createStore<BufferState>(() => ({ ...start, conflict: null }))
    const keep = coalesce(async () => {
      const { base, text } = this.store.getState()
      const unsaved = text === base ? null : { base, text }
      await call('documents.keepUnsaved', { root: this.root, file, unsaved }).catch(reportError)
    })
    this.store.subscribe((state, previous) => {
      if (state.text !== state.base || previous.text !== previous.base) keep()
    })
  }

  readonly type = (text: string) => this.store.setState({ text })

  follow(onDisk: string): void {
    // A save in flight comes back as an outside change, and would conflict with what has been typed since.
    if (this.#isSaving) return
    const { base, text } = this.store.getState()
    const merged = mergeTexts(base, text, onDisk)
    this.store.setState(merged === null ? { conflict: onDisk } : { base: onDisk, text: merged, conflict: null })
  }

  resolve(resolution: Resolution): void {
    const { base, text: mine, conflict } = this.store.getState()
    const theirs = conflict ?? base
    const text = resolution === 'both' ? mergeWithMarkers(base, mine, theirs) : { mine, theirs }[resolution]
    this.store.setState({ base: theirs, text, conflict: null })
  }

  async save(): Promise<void> {
    const { base, text: sent, conflict } = this.store.getState()
    if (this.#isSaving || conflict !== null) return
    this.#isSaving = true
    const saved = await write('documents.save', { file: this.file, base, text: sent })
    this.#isSaving = false
    if (!saved) return
    this.store.setState({ base: sent })
    this.follow(saved.text)
  }
}
