import type { Extension } from '@codemirror/state'
import { Decoration, EditorView, MatchDecorator, ViewPlugin, type ViewUpdate } from '@codemirror/view'
import { keyNames } from '../ui/shortcut'
import { ID_SHAPE, type RequirementLinks } from './requirement-links'

/** Underlines requirement IDs, and follows one on a click with Ctrl or Cmd. */
export function editorLinks(links: RequirementLinks): Extension {
  const title = `${keyNames('Mod')}-click to see its tasks`
  const matcher = new MatchDecorator({
    regexp: ID_SHAPE,
    decoration: ([id]) =>
      links.has(id) ? Decoration.mark({ class: 'cm-requirement', attributes: { title, 'data-id': id } }) : null,
  })
  const marks = ViewPlugin.define(
    (view) => ({
      decorations: matcher.createDeco(view),
      update(update: ViewUpdate) {
        this.decorations = matcher.updateDeco(update, this.decorations)
      },
    }),
    { decorations: (plugin) => plugin.decorations },
  )
  const clicks = EditorView.domEventHandlers({
    mousedown({ target, ctrlKey, metaKey }) {
      const id = target instanceof Element && target.closest<HTMLElement>('.cm-requirement')?.dataset.id
      if (!id || !(ctrlKey || metaKey)) return false
      links.follow(id)
      return true
    },
  })
  return [marks, clicks]
}
