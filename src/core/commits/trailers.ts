import type { Task } from '../model/task'

export type Trailer = readonly [name: string, value: string]

const TRAILER = /^([A-Za-z][\w-]*):[ \t]*(\S.*)$/

const oneLine = (text: string) => text.replace(/[\p{Cc}\u2028\u2029]+/gu, ' ').trim()

/** A task with no ID goes by its key. Where the ID is shared, the key says which task is meant. */
export function taskTrailers({ id, key }: Pick<Task, 'id' | 'key'>): Trailer[] {
  const named: Trailer = ['Task', id || key]
  return id && id !== key ? [named, ['Task-Key', key]] : [named]
}

/** Tidied as git does it, so that both back ends store the same message. */
function paragraphsOf(message: string): string[][] {
  const lines = message.split(/\r\n|\r|\n/).map((line) => line.trimEnd())
  return lines
    .join('\n')
    .split(/\n{2,}/)
    .map((paragraph) => paragraph.split('\n').filter(Boolean))
    .filter((paragraph) => paragraph.length > 0)
}

/** Ends a message with those of the trailers that it lacks. A `Refs` of its own stands. */
export function withTrailers(message: string, trailers: readonly Trailer[]): string {
  const paragraphs = paragraphsOf(message)
  const last = paragraphs.length > 1 ? paragraphs.at(-1) : undefined
  const block = last?.every((line) => TRAILER.test(line)) ? last : []
  if (block !== last) paragraphs.push(block)
  const hasRefs = block.some((line) => /^refs:/i.test(line))
  const wanted = trailers.filter(([name]) => name !== 'Refs' || !hasRefs)
  for (const line of wanted.map(([name, value]) => `${name}: ${oneLine(value)}`)) {
    if (!block.includes(line)) block.push(line)
  }
  return `${paragraphs.map((lines) => lines.join('\n')).join('\n\n')}\n`
}

/** What one block of trailers says. A squashed commit has several. */
export interface Claim {
  tasks: string[]
  keys: string[]
  features: string[]
}

/** Any paragraph after the subject counts, because tools add their own blocks below ours. */
export function claimsIn(message: string): Claim[] {
  if (!/^\s{0,4}task:/im.test(message)) return []
  const claims = paragraphsOf(message).map((lines, position) => {
    const trailers = lines.slice(position === 0 ? 1 : 0).map((line) => TRAILER.exec(line.trim()))
    const values = (name: string) => trailers.flatMap((match) => (match?.[1]?.toLowerCase() === name && match[2]) || [])
    const tasks = values('task').flatMap((value) => value.split(',').map((id) => id.trim()))
    return { tasks, keys: values('task-key'), features: values('feature') }
  })
  const anyFeatures = claims.flatMap((claim) => claim.features)
  return claims
    .filter((claim) => claim.tasks.length > 0)
    .map((claim) => (claim.features.length > 0 ? claim : { ...claim, features: anyFeatures }))
}

/** Git's own wording, so that a revert counts whichever tool made it. */
export const revertLine = (hash: string) => `This reverts commit ${hash}.`

export function revertedBy(message: string): string[] {
  return [...message.matchAll(/^This reverts commit ([0-9a-f]{40,64})\b/gm)].map(([, hash = '']) => hash)
}

export function subjectOf(message: string): string {
  return message.trimStart().split('\n', 1)[0]?.trimEnd() ?? ''
}
