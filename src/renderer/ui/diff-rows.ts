interface DiffRow {
  kind: 'file' | 'hunk' | 'added' | 'removed' | 'same'
  text: string
  oldLine?: number
  newLine?: number
}

const HUNK = /^@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@/

/** Goes by each hunk's counts, because a removed `-- note` line looks just like a file header. */
export function diffRows(diff: string): DiffRow[] {
  const rows: DiffRow[] = []
  let [oldLine, oldEnd, newLine, newEnd] = [0, 0, 0, 0]
  let oldFile = ''
  for (const line of diff.split(/\r?\n/)) {
    const text = line.slice(1)
    if (oldLine < oldEnd || newLine < newEnd) {
      if (line.startsWith('+')) rows.push({ kind: 'added', text, newLine: newLine++ })
      else if (line.startsWith('-')) rows.push({ kind: 'removed', text, oldLine: oldLine++ })
      else if (!line.startsWith('\\')) rows.push({ kind: 'same', text, oldLine: oldLine++, newLine: newLine++ })
      continue
    }
    const hunk = HUNK.exec(line)
    const file = line
      .slice(4)
      .replace(/^[ab]\//, '')
      .trimEnd()
    if (hunk) {
      oldLine = Number(hunk[1])
      oldEnd = oldLine + Number(hunk[2] ?? 1)
      newLine = Number(hunk[3])
      newEnd = newLine + Number(hunk[4] ?? 1)
      if (rows.length > 0 && rows.at(-1)?.kind !== 'file') rows.push({ kind: 'hunk', text: '⋯' })
    } else if (line.startsWith('--- ')) oldFile = file
    else if (line.startsWith('+++ ')) rows.push({ kind: 'file', text: file === '/dev/null' ? oldFile : file })
    else if (line.startsWith('Binary files ')) rows.push({ kind: 'hunk', text: line })
  }
  return rows
}
