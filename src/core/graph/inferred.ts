import type { Task } from '../model/task'
import { baseName, joinPath } from '../text/paths'
import type { Link } from './link'

/** Tasks that name the same folder or pattern need not touch the same file. */
export function isOneFile(path: string): boolean {
  return !/[*?]|\/$/.test(path) && /\.\w|[a-z]file$|^[A-Z]{4,}$/.test(baseName(path))
}

/** Chains the tasks that write one file. The links point forward in `order`, so they make no cycle. */
export function inferredLinks(order: readonly Task[], isOrdered: (earlier: Task, later: Task) => boolean): Link[] {
  const lastWriters = new Map<string, Task>()
  const links: Link[] = []
  for (const task of order) {
    for (const written of task.files.filter(isOneFile)) {
      const sharedFile = joinPath(written)
      const earlier = lastWriters.get(sharedFile)
      lastWriters.set(sharedFile, task)
      if (!earlier || earlier === task || isOrdered(earlier, task)) continue
      links.push({ kind: 'inferred', from: [earlier], to: [task], file: task.file, line: task.line, sharedFile })
    }
  }
  return links
}
