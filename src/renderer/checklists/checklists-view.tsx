import { ListChecks, TriangleAlert } from 'lucide-react'
import { tallyOf, whyUnreadable } from '../../core/checklists/gate'
import { isOpenGap } from '../../core/checklists/vocabulary'
import type { Checklist } from '../../core/model/checklist'
import type { Feature } from '../../core/model/feature'
import { counted } from '../../core/text/counted'
import { baseName } from '../../core/text/paths'
import { CommandButton } from '../shell/command-button'
import { openSource } from '../store'
import { Button, EmptyState, Pending, ProgressBar, Spacer, Toolbar } from '../ui'
import { Review } from './review'
import { showChecklist, useReview } from './state'
import { useChecklists } from './use-checklists'
import styles from './view.module.css'

function ChecklistTab({ checklist, isShown }: { checklist: Checklist; isShown: boolean }) {
  const { passed, total } = tallyOf(checklist.items)
  const name = baseName(checklist.file)
  return (
    <button
      type="button"
      className={styles.tab}
      aria-pressed={isShown}
      title={`${name}: ${checklist.title}`}
      onClick={() => showChecklist(checklist.file)}
    >
      <span className="truncate">{name}</span>
      <span className="muted">{whyUnreadable(checklist) ? 'unreadable' : `${passed}/${total}`}</span>
      <span className={styles.progress} aria-hidden>
        <ProgressBar value={passed} max={total} label={name} />
      </span>
    </button>
  )
}

export default function ChecklistsView({ feature }: { feature: Feature }) {
  const { checklists, error, judge } = useChecklists(feature.path)
  const chosen = useReview((state) => state.file)
  if (!checklists) return <Pending error={error} />

  const checklist = checklists.find(({ file }) => file === chosen) ?? checklists[0]
  if (!checklist) {
    return (
      <EmptyState
        icon={ListChecks}
        title="No checklists yet"
        actions={<CommandButton command="generate.checklist" variant="primary" />}
      >
        A checklist asks whether the spec is complete, clear, consistent and measurable, before anyone builds from it.
      </EmptyState>
    )
  }

  const gaps = checklists.flatMap(({ items }) => items.filter(isOpenGap)).length
  const broken = whyUnreadable(checklist)
  return (
    <>
      <Toolbar>
        {checklists.map((one) => (
          <ChecklistTab key={one.file} checklist={one} isShown={one === checklist} />
        ))}
        <Spacer />
        {gaps > 0 && <CommandButton command="checklists.gaps">{`Resolve ${counted(gaps, 'gap')}…`}</CommandButton>}
        <CommandButton command="generate.checklist" compacts />
      </Toolbar>
      {broken ? (
        <EmptyState
          icon={TriangleAlert}
          title={`${baseName(broken.file)} cannot be read`}
          actions={<Button onClick={() => openSource(broken)}>Open at line {broken.line}</Button>}
        >
          {broken.message} The file is left as it is, and the gate does not pass until it is mended.
        </EmptyState>
      ) : (
        <Review key={checklist.file} feature={feature.path} checklist={checklist} judge={judge} />
      )}
    </>
  )
}
