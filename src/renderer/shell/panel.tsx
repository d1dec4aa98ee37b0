import { X } from 'lucide-react'
import { type KeyboardEvent, type ReactNode, useEffect, useRef, useState } from 'react'
import { useStore } from '../store'
import { IconButton, Spacer, stepThroughRows, Toolbar } from '../ui'
import styles from './panel.module.css'

interface Props {
  title: string
  summary: ReactNode
  actions: ReactNode
  children: ReactNode
}

/** The frame of what opens above the status line. It takes the focus, and gives it back as it closes. */
export function Panel({ title, summary, actions, children }: Props) {
  const [opener] = useState(document.activeElement)
  const panel = useRef<HTMLElement>(null)
  useEffect(() => panel.current?.focus(), [])

  function close(): void {
    useStore.setState({ panel: null })
    if (opener instanceof HTMLElement) opener.focus()
  }

  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    stepThroughRows(event)
    if (event.key !== 'Escape' || event.defaultPrevented) return
    event.preventDefault()
    close()
  }

  return (
    <section ref={panel} tabIndex={-1} aria-label={title} className={styles.panel} onKeyDown={onKeyDown}>
      <Toolbar>
        <h2>{title}</h2>
        <span role="status" className="muted">
          {summary}
        </span>
        <Spacer />
        {actions}
        <IconButton icon={X} label={`Close ${title.toLowerCase()}`} shortcut="Escape" onClick={close} />
      </Toolbar>
      {children}
    </section>
  )
}
