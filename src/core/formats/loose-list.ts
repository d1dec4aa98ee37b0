import { filesOf } from '../files/draft'
import type { Files } from '../files/files'
import { UserError } from '../model/errors'
import type { Feature } from '../model/feature'
import { isYamlPath } from '../text/paths'
import { readFeature } from './change-tasks'

function standInFor(file: string, text: string) {
  if (isYamlPath(file)) return { format: 'autospec', path: 'list', standIn: 'list/tasks.yaml' } as const
  if (/\bTASK-F\d/.test(text)) return { format: 'fase', path: 'TASK-FASE-0.md', standIn: 'TASK-FASE-0.md' } as const
  return { format: 'speckit', path: 'list', standIn: 'list/tasks.md' } as const
}

/** Reads a task list that is under no name or folder that a format knows, as if it were. For reading only. */
export function readLooseList(files: Files, file: string): Feature {
  const text = files.read(file)
  if (text === null) throw new UserError('invalid', 'There is no such file.', { file })
  const { format, path, standIn } = standInFor(file, text)
  const feature = readFeature(filesOf({ [standIn]: text }), { format, path, name: file, project: '.' })
  return {
    ...feature,
    tasks: feature.tasks.map((task) => ({ ...task, file })),
    problems: feature.problems.map((problem) => ({ ...problem, file })),
  }
}
