import { formatOf } from '../../../core/formats'
import { gateOf, readChecklists } from '../../../core/formats/checklists'
import { buildGraph, isTask, nameOf, outsideOf, waitsFor } from '../../../core/graph'
import { UserError } from '../../../core/model/errors'
import type { Task } from '../../../core/model/task'
import type { FeatureInGit } from './versions'

const MAX_WAITS = 20

export function graphOf({ workspace, feature }: FeatureInGit) {
  return buildGraph(
    feature,
    formatOf(feature).traits,
    outsideOf(feature, () => workspace.features()),
  )
}

/** What speaks against completing a task now. A person may overrule it. */
export function objectionsTo(at: FeatureInGit, task: Task) {
  const waitsOn = waitsFor(graphOf(at), task, MAX_WAITS).map(({ on, link: { kind, file, line } }) => ({
    name: nameOf(on),
    title: isTask(on) ? on.title : '',
    kind,
    file,
    line,
  }))
  waitsOn.sort((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true }))
  return { waitsOn, gate: gateOf(readChecklists(at.workspace.files, at.feature)) }
}

export function assertNoObjection(at: FeatureInGit, task: Task): void {
  const { waitsOn, gate } = objectionsTo(at, task)
  const open = gate.checklists.filter((row) => row.passed < row.total || row.unreadable)
  const reasons = [waitsOn.length > 0 && 'it has unfinished dependencies', !gate.passed && 'the checklist gate is open']
  if (!reasons.some(Boolean)) return
  const message = `${task.id || 'The task'} was not committed: ${reasons.filter(Boolean).join(', and ')}. Proceed anyway?`
  throw new UserError('confirm', message, {
    items: [
      ...waitsOn.map(({ name, title }) => `Waits for ${name} ${title}`.trim()),
      ...open.map(({ file, passed, total, unreadable }) => `${file}: ${unreadable ?? `${passed} of ${total} passed`}`),
    ],
  })
}
