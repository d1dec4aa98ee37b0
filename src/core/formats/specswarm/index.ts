import type { Format } from '../format'
import { folderFinder } from '../markdown/folders'
import { TASKS_MD, TASKS_MD_TRAITS } from '../markdown/tasks-md'

export const specswarm: Format = {
  id: 'specswarm',
  traits: { ...TASKS_MD_TRAITS, label: 'SpecSwarm', featureRoot: '.specswarm/features' },
  markers: ['.specswarm', 'features'],
  loadStarter: async () => (await import('./starter')).starter,
  find: folderFinder('specswarm'),
  loadWriter: () => import('./writer'),
  ...TASKS_MD,
}
