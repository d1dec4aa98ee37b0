import type { Splice } from '../../model/edit'
import { YamlEditor } from '../yaml/editor'
import { commentOf } from '../yaml/layout'
import type { YamlNode } from '../yaml/node'
import { headerOf } from './artifact'

const HEADER_KEYS = ['branch', 'created', 'status', 'completed_at']
const NO_STATUS = 'status was not set'

export function isCompleted(spec: YamlNode): boolean {
  return headerOf(spec).get('status').text.toLowerCase() === 'completed'
}

/** An earlier status other than Draft is noted beside `completed_at`, so that reopening can bring it back. */
export function completeSpec(spec: YamlNode, now: Date): Splice[] {
  const header = headerOf(spec)
  if (header.kind !== 'map' || (isCompleted(spec) && header.get('completed_at').exists)) return []
  const editor = new YamlEditor(spec)
  const earlier = header.get('status').wording
  const comment = earlier === 'Draft' ? undefined : earlier ? `status was ${earlier}` : NO_STATUS
  if (!isCompleted(spec)) editor.set(header, 'status', 'Completed', { order: HEADER_KEYS })
  editor.set(header, 'completed_at', now, { order: HEADER_KEYS, comment })
  return editor.splices()
}

export function reopenSpec(spec: YamlNode): Splice[] {
  if (!isCompleted(spec)) return []
  const editor = new YamlEditor(spec)
  const header = headerOf(spec)
  const completedAt = header.get('completed_at')
  const note = completedAt.exists ? commentOf(completedAt) : ''
  if (note === NO_STATUS) editor.remove(header.get('status'))
  else editor.set(header, 'status', /^status was (.+)/.exec(note)?.[1] ?? 'Draft')
  editor.remove(completedAt)
  return editor.splices()
}

/** For work that was finished at some time unknown, so without `completed_at`. */
export function markCompleted(spec: YamlNode): Splice[] {
  const editor = new YamlEditor(spec)
  editor.set(headerOf(spec), 'status', 'Completed')
  return editor.splices()
}
