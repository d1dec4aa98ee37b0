import { UNREAD_ITEM } from '../../../model/checklist'
import type { Problem } from '../../../model/problem'
import { isHidden } from '../scan'
import type { Layout } from './layout'

/** An item's ID after a bullet, a bar or something like a box, with wording of its own. */
const NEAR_ITEM = /^[\s>]{0,20}(?:[-*+|]|\d{1,9}[.)])\P{L}{0,12}(?:[\p{L}/]{1,4}\]\P{L}{0,6})?(CHK[-_]?\d+[a-z]?)\b/u

/** Lines that would be items if they had a box. One that repeats an item's ID is a summary of it. */
export function unreadItems(file: string, { lines, groups }: Layout): Problem[] {
  const known = new Set(groups.flatMap(({ rows }) => rows.map(({ id }) => id)))
  return lines.flatMap((line) => {
    const id = line.box || isHidden(line) ? undefined : NEAR_ITEM.exec(line.text)?.[1]
    if (!id || known.has(id)) return []
    const message = `${id} looks like an item but was not read as one, so the gate does not count it: start it with "- [ ]" or "- [x]".`
    return { rule: UNREAD_ITEM, severity: 'warning', file, line: line.number, message }
  })
}
