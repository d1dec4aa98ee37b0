import { STATUSES } from '../../model/task'
import type { Format } from '../format'
import { folderFinder } from '../markdown/folders'
import { COMMON_FIELDS, TASKS_MD } from '../markdown/tasks-md'

export const speckit: Format = {
  id: 'speckit',
  traits: {
    label: 'Spec Kit',
    statuses: STATUSES,
    fields: [...COMMON_FIELDS, 'story'],
    requiredFields: ['title'],
    fullDependencies: false,
    storyPhases: true,
    testFirst: false,
    featureRoot: 'specs',
  },
  markers: ['.specify', 'specs'],
  loadStarter: async () => (await import('./starter')).starter,
  find: folderFinder('speckit'),
  loadWriter: () => import('./writer'),
  ...TASKS_MD,
}
