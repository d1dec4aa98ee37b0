import type { TaskList } from '../../core/model/feature'
import { phaseName } from '../../core/model/find'
import type { Phase } from '../../core/model/task'
import { NO_STORY, storiesOf } from './stories'

export function phaseOptions(phases: readonly Phase[]) {
  return phases.map((phase) => ({ value: phase.key, label: phaseName(phase) || 'Tasks' }))
}

export function storyOptions(list: TaskList) {
  return [{ value: NO_STORY, label: 'No story' }, ...storiesOf(list).map(({ id }) => ({ value: id, label: id }))]
}
