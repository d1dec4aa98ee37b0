import { Decoration, EditorView } from '@codemirror/view'

/** Deeper than this would leave a narrow window no room for the text. */
const INDENT = /^ {0,16}(?:[-*+] |\d{1,3}\. )?/

/** A wrapped line carries on under its own text, so that nested lists and YAML keep their shape. */
export const hangingIndent = EditorView.decorations.of(({ state: { doc }, viewport }) => {
  const indents = []
  for (let number = doc.lineAt(viewport.from).number; number <= doc.lineAt(viewport.to).number; number++) {
    const { from, text } = doc.line(number)
    const width = INDENT.exec(text)?.[0].length
    // CodeMirror pads each line by 6 pixels.
    const style = `padding-left: calc(6px + ${width}ch); text-indent: -${width}ch`
    if (width) indents.push(Decoration.line({ attributes: { style } }).range(from))
  }
  return Decoration.set(indents)
})
