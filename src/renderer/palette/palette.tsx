import { Command } from 'cmdk'
import { Search } from 'lucide-react'
import { useState } from 'react'
import { useOperation, useStore } from '../store'
import { Dialog, type DialogProps, InlineText, Kbd, Spinner } from '../ui'
import { type Entry, foundEntries, localEntries } from './entries'
import styles from './palette.module.css'

export function Palette({ onClose }: DialogProps) {
  const [query, setQuery] = useState('')
  const near = useStore((state) => state.featurePath ?? undefined)
  const canSearch = useStore((state) => state.folder !== null) && query.trim().length > 1
  const found = useOperation('overview.search', canSearch ? { query, near } : null, { keepPrevious: true })
  const entries = [...localEntries(query), ...foundEntries((canSearch && found.data?.hits) || [])]
  const groups = [...new Set(entries.map((entry) => entry.group))]
  const [chosen, setChosen] = useState('')
  // Results arrive after the keystroke, and cmdk picks the first one only on a keystroke.
  const selected = (entries.find((entry) => entry.key === chosen) ?? entries[0])?.key

  function run(entry: Entry) {
    onClose()
    entry.run()
  }

  return (
    <Dialog title="Search and run commands" size="medium" bare onClose={onClose}>
      <Command label="Search and run commands" shouldFilter={false} loop value={selected} onValueChange={setChosen}>
        <div className={styles.search}>
          <Search size={16} aria-hidden />
          <Command.Input
            value={query}
            onValueChange={setQuery}
            placeholder="A command, feature, task, requirement or checklist item…"
          />
          {found.isLoading && <Spinner label="Searching…" />}
        </div>
        <Command.List className={styles.list}>
          {groups.map((group) => (
            <Command.Group key={group} heading={group}>
              {entries
                .filter((entry) => entry.group === group)
                .map((entry) => (
                  <Command.Item key={entry.key} value={entry.key} className={styles.item} onSelect={() => run(entry)}>
                    {entry.icon && <entry.icon size={14} aria-hidden />}
                    {entry.id && <span className="mono muted">{entry.id}</span>}
                    <span className={styles.title}>
                      <InlineText text={entry.title} />
                    </span>
                    {entry.detail && <span className={styles.detail}>{entry.detail}</span>}
                    {entry.shortcut && <Kbd shortcut={entry.shortcut} />}
                  </Command.Item>
                ))}
            </Command.Group>
          ))}
        </Command.List>
        {entries.length === 0 && !found.isLoading && <p className={styles.empty}>Nothing matches “{query}”.</p>}
      </Command>
    </Dialog>
  )
}
