import { defaultKeymap, history, historyKeymap } from '@codemirror/commands'
import { markdown, markdownLanguage } from '@codemirror/lang-markdown'
import { yaml } from '@codemirror/lang-yaml'
import { lintGutter, lintKeymap, setDiagnostics } from '@codemirror/lint'
import { searchKeymap } from '@codemirror/search'
import { type ChangeSpec, Compartment, type Text, Transaction } from '@codemirror/state'
import { EditorView, highlightActiveLine, highlightActiveLineGutter, keymap, lineNumbers } from '@codemirror/view'
import { useEffect, useImperativeHandle, useRef, useState } from 'react'
import { hunksBetween, linesOf } from '../../core/text/hunks'
import styles from './documents.module.css'
import { editorLinks } from './editor-links'
import { editorTheme } from './editor-theme'
import { hangingIndent } from './hanging-indent'
import { isMarkdown } from './outline'
import type { PlaceProps } from './place'
import type { RequirementLinks } from './requirement-links'
import type { TextBuffer } from './text-buffer'
import type { LineProblem } from './use-problems'

interface Props extends PlaceProps {
  buffer: TextBuffer
  problems: readonly LineProblem[] | undefined
  links: RequirementLinks
}

const lineOf = (doc: Text, line: number) => doc.line(Math.max(1, Math.min(line, doc.lines)))

/** Only the lines that differ, so that the cursor, the scroll position and the editor's history stay. */
function changesTo(doc: Text, text: string): ChangeSpec[] {
  const offsetOf = (index: number) => (index < doc.lines ? doc.line(index + 1).from : doc.length)
  return hunksBetween(linesOf(doc.toString()), linesOf(text)).map(({ start, end, lines }) => ({
    from: offsetOf(start),
    to: offsetOf(end),
    insert: lines.join(''),
  }))
}

const linkSlot = new Compartment()

function createView(parent: HTMLElement, buffer: TextBuffer): EditorView {
  return new EditorView({
    parent,
    doc: buffer.store.getState().text,
    extensions: [
      lineNumbers(),
      lintGutter(),
      highlightActiveLine(),
      highlightActiveLineGutter(),
      history(),
      keymap.of([...defaultKeymap, ...historyKeymap, ...searchKeymap, ...lintKeymap]),
      isMarkdown(buffer.file) ? markdown({ base: markdownLanguage, completeHTMLTags: false }) : yaml(),
      editorTheme,
      hangingIndent,
      linkSlot.of([]),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ 'aria-label': `Text of ${buffer.file}`, tabindex: '0', 'data-entry': '' }),
      EditorView.updateListener.of(({ docChanged, state }) => docChanged && buffer.type(state.doc.toString())),
    ],
  })
}

export default function Editor({ buffer, problems, links, target, topLine }: Props) {
  const parent = useRef<HTMLDivElement>(null)
  const [view, setView] = useState<EditorView>()

  useEffect(() => {
    if (!parent.current) return
    const created = createView(parent.current, buffer)
    setView(created)
    const unsubscribe = buffer.store.subscribe(({ text, base }, previous) => {
      if (text === created.state.doc.toString()) return
      // Undo must not take back someone else's change, but it must bring back text that was discarded.
      const isOutsideChange = base !== previous.base && previous.conflict === null
      const annotations = Transaction.addToHistory.of(!isOutsideChange)
      created.dispatch({ changes: changesTo(created.state.doc, text), annotations })
    })
    return () => {
      unsubscribe()
      created.destroy()
    }
  }, [buffer])

  useEffect(() => {
    view?.dispatch({ effects: linkSlot.reconfigure(editorLinks(links)) })
  }, [view, links])

  useEffect(() => {
    if (!view || !problems) return
    const diagnostics = problems.map(({ line, severity, message, rule }) => {
      const { from, to } = lineOf(view.state.doc, line)
      return { from, to, severity, message, source: rule }
    })
    view.dispatch(setDiagnostics(view.state, diagnostics))
  }, [view, problems])

  useEffect(() => {
    if (!view || !target) return
    const { from } = lineOf(view.state.doc, target.line)
    view.dispatch({
      selection: { anchor: from },
      effects: EditorView.scrollIntoView(from, { y: target.isSwitch ? 'start' : 'center' }),
    })
    view.focus()
  }, [view, target])

  useImperativeHandle(
    topLine,
    () => () => (view ? view.state.doc.lineAt(view.lineBlockAtHeight(view.scrollDOM.scrollTop).from).number : 1),
  )

  return <div ref={parent} className={styles.editor} />
}
