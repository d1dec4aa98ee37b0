import { useMemo, useState } from 'react'
import type { Checklist, ChecklistItem, CheckState } from '../../core/model/checklist'
import { inTurn, useOperation, write } from '../store'

interface Verdict {
  item: ChecklistItem
  state: CheckState
  note?: string
}

export type Judge = (item: ChecklistItem, state: CheckState, note?: string) => void

export function addressOf(feature: string, { file, key, question }: ChecklistItem) {
  return { feature, file, item: key, seen: question }
}

function withVerdict(checklist: Checklist, { item: judged, state, note }: Verdict): Checklist {
  if (checklist.file !== judged.file) return checklist
  const items = checklist.items.map((item) =>
    item.key === judged.key ? { ...item, state, note: note === undefined ? item.note : note || null } : item,
  )
  return { ...checklist, items }
}

/** A feature's checklists. Verdicts show at once and are written in turn, so a fast review never waits. */
export function useChecklists(feature: string) {
  const { data, error, refetch } = useOperation('checklists.read', { feature })
  const [unwritten, setUnwritten] = useState<Verdict[]>([])
  const checklists = useMemo(
    () => data?.checklists.map((checklist) => unwritten.reduce(withVerdict, checklist)),
    [data, unwritten],
  )

  const judge: Judge = async (item, state, note) => {
    const verdict = { item, state, note }
    setUnwritten((verdicts) => [...verdicts, verdict])
    await inTurn(() => write('checklists.check', { ...addressOf(feature, item), state, note }))
    await refetch()
    setUnwritten((verdicts) => verdicts.filter((other) => other !== verdict))
  }

  return { checklists, error, judge }
}
