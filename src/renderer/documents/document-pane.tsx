import { Save } from 'lucide-react'
import { lazy, Suspense, useDeferredValue, useEffect, useMemo, useRef, useState } from 'react'
import { useStore as useBuffer } from 'zustand'
import type { Feature } from '../../core/model/feature'
import { baseName } from '../../core/text/paths'
import {
  Button,
  Chip,
  confirm,
  matchesShortcut,
  Notice,
  Segmented,
  Spacer,
  Spinner,
  stepThroughRows,
  Toolbar,
} from '../ui'
import { isDialogOpen } from '../ui/dialog-stack'
import { Conflict } from './conflict'
import styles from './documents.module.css'
import { isMarkdown, outlineOf } from './outline'
import type { Target } from './place'
import { Reader } from './reader'
import { useRequirementLinks } from './requirement-links'
import type { TextBuffer } from './text-buffer'
import { useProblems } from './use-problems'

const Editor = lazy(() => import('./editor'))

// Rendering takes seconds beyond this, while the editor draws only what is in view.
const MAX_RENDERED_LENGTH = 200_000
const MODES = [
  { value: 'read', label: 'Read' },
  { value: 'edit', label: 'Edit' },
] as const

interface Props {
  feature: Feature
  buffer: TextBuffer
  isOnDisk: boolean
  /** The line that a "go to source" asked for. */
  source: { line: number } | null
}

export function DocumentPane({ feature, buffer, isOnDisk, source }: Props) {
  const { file } = buffer
  const { base, text, conflict } = useBuffer(buffer.store)
  const isUnsaved = text !== base
  const [wantsEditor, setWantsEditor] = useState(isUnsaved || source !== null)
  const [target, setTarget] = useState<Target | null>(source)
  const topLine = useRef<() => number>(null)
  const canRender = isMarkdown(file) && text.length <= MAX_RENDERED_LENGTH
  const isEditing = wantsEditor || !canRender
  const settledText = useDeferredValue(text)
  const outline = useMemo(() => outlineOf(file, settledText), [file, settledText])
  const problems = useProblems(feature, file, isEditing ? text : null)
  const links = useRequirementLinks(feature)

  useEffect(() => {
    if (!source) return
    setWantsEditor(true)
    setTarget(source)
  }, [source])

  function switchMode() {
    if (!canRender) return
    if (topLine.current) setTarget({ line: topLine.current(), isSwitch: true })
    setWantsEditor(!wantsEditor)
  }

  useEffect(() => {
    function onKeyDown(event: KeyboardEvent) {
      if (isDialogOpen()) return
      if (matchesShortcut(event, 'Mod+S')) buffer.save()
      else if (matchesShortcut(event, 'Mod+E')) switchMode()
      else return
      event.preventDefault()
    }
    window.addEventListener('keydown', onKeyDown)
    return () => window.removeEventListener('keydown', onKeyDown)
  })

  async function discard() {
    const question = { title: 'Discard unsaved text?', message: `${file} stays as it is on disk.` }
    if (await confirm({ ...question, action: 'Discard', danger: true })) buffer.resolve('theirs')
  }

  return (
    <div className={styles.pane}>
      <Toolbar>
        <h2 className={styles.name} title={file}>
          {baseName(file)}
        </h2>
        {isUnsaved && <Chip tone="warning">Unsaved</Chip>}
        <Spacer />
        {isUnsaved && (
          <Button variant="ghost" onClick={discard}>
            Discard
          </Button>
        )}
        {(isUnsaved || !isOnDisk) && (
          <Button variant="primary" icon={Save} disabled={conflict !== null} onClick={() => buffer.save()}>
            Save
          </Button>
        )}
        {canRender && (
          <Segmented label="Mode" options={MODES} value={isEditing ? 'edit' : 'read'} onChange={switchMode} />
        )}
      </Toolbar>
      {!isOnDisk && (
        <div className={styles.notices}>
          <Notice tone="warning">{file} is not on disk. Saving creates it.</Notice>
        </div>
      )}
      {conflict !== null && <Conflict buffer={buffer} mine={settledText} theirs={conflict} />}
      <div className={styles.body}>
        {isEditing ? (
          <Suspense fallback={<Spinner fill />}>
            <Editor buffer={buffer} problems={problems} links={links} target={target} topLine={topLine} />
          </Suspense>
        ) : (
          <Reader file={file} text={settledText} links={links} target={target} topLine={topLine} />
        )}
        {outline.length > 1 && (
          <nav className={styles.outline} aria-label="Outline" onKeyDown={stepThroughRows}>
            <h3>Outline</h3>
            {outline.map(({ line, depth, title }) => (
              <button
                key={line}
                type="button"
                data-row
                data-depth={depth}
                title={title}
                onClick={() => setTarget({ line })}
              >
                <span>{title}</span>
              </button>
            ))}
          </nav>
        )}
      </div>
    </div>
  )
}
