import { HighlightStyle, syntaxHighlighting } from '@codemirror/language'
import { EditorView } from '@codemirror/view'
import { tags } from '@lezer/highlight'

const frame = EditorView.theme({
  '&': { height: '100%', color: 'var(--text)', backgroundColor: 'var(--bg)', fontSize: 'var(--text-md)' },
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': { fontFamily: 'var(--font-mono)', lineHeight: '1.6' },
  '.cm-content': { padding: 'var(--space-3) var(--space-2) 30vh 0', caretColor: 'var(--text)' },
  '.cm-content:focus-visible': { outline: 'none' },
  '.cm-gutters': { color: 'var(--text-muted)', backgroundColor: 'var(--bg)', border: 'none' },
  '.cm-activeLine, .cm-activeLineGutter': { backgroundColor: 'var(--bg-hover)' },
  '&.cm-focused .cm-activeLine, &.cm-focused .cm-activeLineGutter': { backgroundColor: 'var(--accent-soft)' },
  '.cm-panels, .cm-tooltip': {
    color: 'var(--text)',
    backgroundColor: 'var(--bg-raised)',
    borderColor: 'var(--border)',
  },
  '.cm-textfield, .cm-button': {
    background: 'var(--bg)',
    border: '1px solid var(--border-control)',
    borderRadius: '4px',
    fontSize: 'var(--text-sm)',
  },
  '.cm-panel.cm-search label': { fontSize: 'var(--text-sm)' },
  '.cm-searchMatch': { backgroundColor: 'var(--warning-soft)', outline: '1px solid var(--warning)' },
  '.cm-lint-marker': { content: 'normal', width: '8px', height: '8px', margin: '4px 0', borderRadius: '50%' },
  '.cm-lint-marker-error': { backgroundColor: 'var(--danger)' },
  '.cm-lint-marker-warning': { backgroundColor: 'var(--warning)' },
  '.cm-lint-marker-info': { backgroundColor: 'var(--info)' },
  '.cm-diagnostic': { maxWidth: '520px', fontFamily: 'var(--font)' },
  '.cm-requirement': { textDecoration: 'underline dotted var(--accent)', textUnderlineOffset: '3px' },
})

const colours = HighlightStyle.define([
  { tag: tags.heading, color: 'var(--accent)', fontWeight: '600' },
  { tag: tags.strong, fontWeight: '600' },
  { tag: tags.emphasis, fontStyle: 'italic' },
  { tag: [tags.monospace, tags.string], color: 'var(--success)' },
  { tag: [tags.url, tags.propertyName], color: 'var(--info)' },
  { tag: [tags.comment, tags.processingInstruction, tags.meta], color: 'var(--text-muted)' },
])

export const editorTheme = [frame, syntaxHighlighting(colours)]
