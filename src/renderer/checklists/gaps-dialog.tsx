import { useState } from 'react'
import type { ChecklistItem } from '../../core/model/checklist'
import { baseName } from '../../core/text/paths'
import { call } from '../api'
import type { ResultOf } from '../api/types'
import { useAttempt, useOperation } from '../store'
import { Button, Dialog, type DialogProps, ErrorNotice, Notice, SourceLink, Spinner } from '../ui'
import styles from './dialogs.module.css'
import { type Gap, GapStep } from './gap-step'

type Added = ResultOf<'checklists.resolveGap'>['requirement']

interface Props extends DialogProps {
  feature: string
  /** Resolves this one gap instead of all. */
  only?: ChecklistItem
}

function Summary({ added, skipped }: { added: Added[]; skipped: number }) {
  if (added.length + skipped === 0) return <Notice tone="success">There are no open gaps.</Notice>
  return (
    <>
      <Notice tone={skipped > 0 ? 'info' : 'success'}>
        {added.length} resolved, {skipped} skipped.
      </Notice>
      <ul className={styles.added}>
        {added.map((requirement) => (
          <li key={requirement.id + requirement.text}>
            <SourceLink source={requirement}>{requirement.id || undefined}</SourceLink> {requirement.text}
          </li>
        ))}
      </ul>
    </>
  )
}

/** Keeps the gaps that it was opened with, so that the count holds still while they are resolved. */
function Flow({ feature, found, onClose }: DialogProps & { feature: string; found: Gap[] }) {
  const [gaps] = useState(found)
  const [index, setIndex] = useState(0)
  const [text, setText] = useState(gaps[0]?.options[0]?.text ?? '')
  const [added, setAdded] = useState<Added[]>([])
  const { attempt, error, isBusy, clearError } = useAttempt()
  const gap = gaps[index]

  function goTo(next: number) {
    clearError()
    setIndex(next)
    setText(gaps[next]?.options[0]?.text ?? '')
  }

  async function accept({ file, key, text: seen }: Gap) {
    const { requirement } = await call('checklists.resolveGap', { feature, file, item: key, seen, text })
    setAdded([...added, requirement])
    goTo(index + 1)
  }

  if (!gap) {
    const done = (
      <Button key="done" variant="primary" autoFocus onClick={onClose}>
        Done
      </Button>
    )
    return (
      <Dialog title="Resolve gaps" size="medium" footer={done} onClose={onClose}>
        <Summary added={added} skipped={gaps.length - added.length} />
      </Dialog>
    )
  }
  const footer = (
    <>
      {index < gaps.length - 1 && (
        <Button variant="ghost" disabled={isBusy} onClick={() => goTo(gaps.length)}>
          Skip the rest
        </Button>
      )}
      <Button disabled={isBusy} onClick={() => goTo(index + 1)}>
        Skip
      </Button>
      <Button type="submit" variant="primary" disabled={!text.trim()}>
        Add to spec
      </Button>
    </>
  )
  return (
    <Dialog
      title={`Gap ${index + 1} of ${gaps.length}`}
      description={[gap.id, baseName(gap.file)].filter(Boolean).join(' in ')}
      size="medium"
      footer={footer}
      onClose={onClose}
      onSubmit={() => text.trim() && attempt(() => accept(gap))}
    >
      <GapStep key={index} gap={gap} text={text} onText={setText} />
      {error && <ErrorNotice error={error} />}
    </Dialog>
  )
}

export default function GapsDialog({ feature, only, onClose }: Props) {
  const { data, error } = useOperation('checklists.gaps', { feature, file: only?.file })
  if (data)
    return <Flow feature={feature} found={data.gaps.filter(({ key }) => !only || key === only.key)} onClose={onClose} />
  if (!error) return <Spinner />
  return (
    <Dialog title="Resolve gaps" onClose={onClose}>
      <ErrorNotice error={error} />
    </Dialog>
  )
}
