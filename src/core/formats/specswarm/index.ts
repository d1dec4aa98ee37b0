import { STATUSES } from '../../model/task'
import type { Format } from '../format'
import { folderFinder } from '../markdown/folders'
import { COMMON_FIELDS, TASKS_MD } from '../markdown/tasks-md'

export const specswarm: Format = {
  id: 'specswarm',
  traits: {
    label: 'SpecSwarm',
    statuses: STATUSES,
    fields: [...COMMON_FIELDS, 'story'],
    requiredFields: ['title'],
    fullDependencies: false,
    storyPhases: true,
    testFirst: false,
    featureRoot: '.specswarm/features',
  },
  markers: ['.specswarm', 'features'],
  loadStarter: async () => (await import('./starter')).starter,
  find: folderFinder('specswarm'),
  loadWriter: () => import('./writer'),
  ...TASKS_MD,
}
