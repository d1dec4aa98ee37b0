import { useMemo } from 'react'
import { unifiedDiff } from '../../core/text/diff'
import { Button, DiffView, Notice } from '../ui'
import styles from './documents.module.css'
import type { TextBuffer } from './text-buffer'

export function Conflict({ buffer, mine, theirs }: { buffer: TextBuffer; mine: string; theirs: string }) {
  const diff = useMemo(() => unifiedDiff([{ file: buffer.file, before: theirs, after: mine }]), [buffer, mine, theirs])
  return (
    <div className={styles.notices}>
      <Notice tone="warning">
        The lines that you are editing were changed on disk. Nothing is lost: the file's lines are marked − and yours +.
      </Notice>
      <DiffView diff={diff} />
      <div className={styles.choices}>
        <Button variant="primary" onClick={() => buffer.resolve('both')}>
          Keep both, marked
        </Button>
        <Button onClick={() => buffer.resolve('mine')}>Keep mine</Button>
        <Button onClick={() => buffer.resolve('theirs')}>Use the file's</Button>
      </div>
    </div>
  )
}
