import { ArrowDown, ArrowUp, Ellipsis, GripVertical, Pencil, Plus, Trash2 } from 'lucide-react'
import type { Tally } from '../../core/checklists/gate'
import type { ChecklistCategory } from '../../core/model/checklist'
import { IconButton, InlineText, Menu, MenuItem, MenuSeparator, Spacer } from '../ui'
import type { Edits } from './edits'
import styles from './list.module.css'
import type { Move } from './moves'
import { useDrag } from './use-drag'

interface Props {
  category: ChecklistCategory
  tally: Tally
  edits: Edits
  up: Move | null
  down: Move | null
}

export function CategoryHeading({ category, tally, edits, up, down }: Props) {
  const { key, title } = category
  return (
    <div {...useDrag(category)} className={styles.heading}>
      <GripVertical size={14} aria-hidden className={styles.grip} />
      <h3>
        <InlineText text={title || 'Untitled'} />
      </h3>
      <span className="muted">
        {tally.passed}/{tally.total}
      </span>
      <Spacer />
      <Menu align="end" trigger={<IconButton icon={Ellipsis} size="small" label={`Actions for ${title}`} />}>
        <MenuItem icon={Plus} onSelect={() => edits.addItem({ category: key })}>
          Add item…
        </MenuItem>
        <MenuItem icon={Pencil} onSelect={() => edits.renameCategory(category)}>
          Rename…
        </MenuItem>
        <MenuItem icon={ArrowUp} disabled={!up} onSelect={() => edits.move(up)}>
          Move up
        </MenuItem>
        <MenuItem icon={ArrowDown} disabled={!down} onSelect={() => edits.move(down)}>
          Move down
        </MenuItem>
        <MenuSeparator />
        <MenuItem icon={Trash2} danger onSelect={() => edits.removeCategory(category)}>
          Delete category
        </MenuItem>
      </Menu>
    </div>
  )
}
