import { Ellipsis, PanelLeft, Redo2, Undo2 } from 'lucide-react'
import type { KeyboardEvent } from 'react'
import { allCommands, runCommand, showView, toggleSidebar, useStore } from '../store'
import { Chip, IconButton, InlineText, Menu } from '../ui'
import { CommandItem } from './command-button'
import { headerItems, views } from './contributions'
import styles from './header.module.css'
import { Slots } from './mount'

export function Header({ path, view }: { path: string; view: string | undefined }) {
  const feature = useStore((state) => state.feature)
  const summary = useStore((state) => state.features.find((candidate) => candidate.path === path))
  const { undo, redo } = useStore((state) => state.undoState)
  const title = feature?.title || summary?.title || path
  return (
    <header className={styles.header}>
      <div className={styles.title}>
        <IconButton icon={PanelLeft} label="Show or hide the sidebar" shortcut="Mod+B" onClick={toggleSidebar} />
        <h1 className="truncate" title={title}>
          <InlineText text={title} />
        </h1>
        {summary && (
          <Chip className={styles.format} title={path}>
            {summary.formatLabel}
          </Chip>
        )}
      </div>
      <div className={styles.items}>{feature && <Slots slots={headerItems} props={{ feature }} />}</div>
      <div className={styles.actions}>
        <IconButton
          icon={Undo2}
          label={undo ? `Undo: ${undo}` : 'Undo'}
          shortcut="Mod+Z"
          disabled={!undo}
          onClick={() => runCommand('edit.undo')}
        />
        <IconButton
          icon={Redo2}
          label={redo ? `Redo: ${redo}` : 'Redo'}
          shortcut="Mod+Shift+Z"
          disabled={!redo}
          onClick={() => runCommand('edit.redo')}
        />
        <Menu align="end" trigger={<IconButton icon={Ellipsis} label="Feature actions" />}>
          {allCommands()
            .filter((command) => command.placement === 'feature')
            .map(({ id }) => (
              <CommandItem key={id} command={id} />
            ))}
        </Menu>
      </div>
      <ViewTabs current={view} />
    </header>
  )
}

const TAB_STEPS: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1 }

function ViewTabs({ current }: { current: string | undefined }) {
  function step(event: KeyboardEvent<HTMLElement>) {
    const by = TAB_STEPS[event.key]
    if (!by) return
    const index = (views.findIndex(({ id }) => id === current) + by + views.length) % views.length
    const tab = event.currentTarget.querySelectorAll('button')[index]
    tab?.focus()
    tab?.click()
  }
  return (
    <div role="tablist" aria-label="Views" className={styles.tabs} onKeyDown={step}>
      {views.map(({ id, title, icon: Icon }) => (
        <button
          key={id}
          type="button"
          role="tab"
          aria-selected={id === current}
          tabIndex={id === current ? 0 : -1}
          className={styles.tab}
          onClick={() => showView(id)}
        >
          <Icon size={14} aria-hidden />
          {title}
        </button>
      ))}
    </div>
  )
}
