import type { Format } from '../format'
import { folderFinder } from '../markdown/folders'
import { TASKS_MD, TASKS_MD_TRAITS } from '../markdown/tasks-md'

export const speckit: Format = {
  id: 'speckit',
  traits: { ...TASKS_MD_TRAITS, label: 'Spec Kit', featureRoot: 'specs' },
  markers: ['.specify', 'specs'],
  loadStarter: async () => (await import('./starter')).starter,
  find: folderFinder('speckit'),
  loadWriter: () => import('./writer'),
  ...TASKS_MD,
}
