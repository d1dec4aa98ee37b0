import { keyHints } from '../shell/contributions'
import { allCommands } from '../store'
import { Dialog, type DialogProps, Kbd } from '../ui'
import styles from './palette.module.css'

export default function ShortcutSheet({ onClose }: DialogProps) {
  const bound = allCommands().flatMap(({ group, title, shortcut }) => (shortcut ? [{ group, title, shortcut }] : []))
  const hints = [...bound, ...keyHints]
  return (
    <Dialog title="Keyboard shortcuts" size="large" onClose={onClose}>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it */}
      <div className={styles.sheet} tabIndex={0}>
        {[...new Set(hints.map(({ group }) => group))].map((group) => (
          <section key={group}>
            <h3>{group}</h3>
            <ul>
              {hints
                .filter((hint) => hint.group === group)
                .map(({ title, shortcut }) => (
                  <li key={shortcut}>
                    {title.replace(/…$/, '')} <Kbd shortcut={shortcut} />
                  </li>
                ))}
            </ul>
          </section>
        ))}
      </div>
    </Dialog>
  )
}
