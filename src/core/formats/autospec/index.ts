import type { Files } from '../../files/files'
import type { Edit } from '../../model/edit'
import { UserError } from '../../model/errors'
import { documentsOf, type Feature, type FeatureLocation, type TaskList } from '../../model/feature'
import type { Problem } from '../../model/problem'
import { isFinished, STATUSES, type TaskChange } from '../../model/task'
import { lineEndAt } from '../../text/lines'
import { isYamlPath, joinPath } from '../../text/paths'
import type { Format } from '../format'
import { titleIn } from '../markdown/documents'
import { YamlEditor } from '../yaml/editor'
import { attempt, headerOf, loadYaml, problemAt, renderArtifact } from './artifact'
import { completeSpec, isCompleted, markCompleted, reopenSpec } from './completion'
import { findFeature, listDocuments } from './documents'
import { staleCounts } from './summary'
import { taskCounts, updateCounts } from './tasks/counts'
import { TaskListEditor } from './tasks/edit'
import { readTaskList } from './tasks/read'

const NO_TASKS: TaskList = { phases: [], tasks: [], dependencies: [], problems: [] }

const yamlFile = (feature: Pick<Feature, 'documents'>, role: 'spec' | 'tasks') =>
  documentsOf(feature, role).find(isYamlPath)

function specOf(files: Files, feature: Pick<Feature, 'documents'>) {
  const file = yamlFile(feature, 'spec')
  return file ? attempt(file, () => loadYaml(files, file)) : undefined
}

/** Most YAML specs have no title, so `060-note-export` becomes `Note export`. */
function titleFromName(name: string): string {
  const words = name
    .replace(/^\d+[-_]/, '')
    .replace(/[-_]+/g, ' ')
    .trim()
  return words ? words.charAt(0).toUpperCase() + words.slice(1) : name
}

function read(files: Files, location: FeatureLocation): Feature {
  const documents = listDocuments(files, location)
  const file = yamlFile({ documents }, 'tasks')
  const list = file ? attempt(file, () => readTaskList(loadYaml(files, file))) : undefined
  const spec = specOf(files, { documents })
  const { problems, ...tasks } = list?.value ?? NO_TASKS
  return {
    ...location,
    ...tasks,
    title:
      (spec?.value && headerOf(spec.value).first('title', 'name').wording) ||
      titleIn(files, documentsOf({ documents }, 'spec')) ||
      titleFromName(location.name),
    documents,
    problems: [...[list?.problem, spec?.problem].flatMap((problem) => problem ?? []), ...problems],
  }
}

/** Starts a task list, in a new file or after the comments of an empty one. */
function startList(files: Files, feature: Feature, title: string, now: Date): Edit[] {
  const [spec_path] = documentsOf(feature, 'spec')
  const [plan_path] = documentsOf(feature, 'plan')
  const tasks = { branch: feature.name, created: now.toISOString().slice(0, 10), spec_path, plan_path }
  const body = { tasks, summary: { total_tasks: 0, total_phases: 1 }, phases: [{ number: 1, title, tasks: [] }] }
  const create = renderArtifact('tasks', body, now)
  const file = yamlFile(feature, 'tasks') ?? joinPath(feature.path, 'tasks.yaml')
  const old = files.read(file)
  if (old === null) return [{ file, create }]
  const text = (/[^\r\n]$/.test(old) ? `\n${create}` : create).replaceAll('\n', lineEndAt(old))
  return [{ file, start: old.length, end: old.length, text }]
}

function edit(files: Files, feature: Feature, change: TaskChange, now: Date): Edit[] {
  const file = yamlFile(feature, 'tasks')
  const root = file ? loadYaml(files, file) : undefined
  if (!root || root.isNull) {
    if (change.kind === 'add-phase') return startList(files, feature, change.title, now)
    throw new UserError('refused', `${feature.path} has no tasks yet.`)
  }
  const editor = new YamlEditor(root)
  const after = new TaskListEditor(editor, feature).apply(change)
  updateCounts(editor, feature, after)
  const isComplete = after.tasks.every(isFinished)
  const turns = change.kind === 'set-status' && isComplete !== feature.tasks.every(isFinished)
  const spec = turns ? specOf(files, feature)?.value : undefined
  return [...editor.splices(), ...(!spec ? [] : isComplete ? completeSpec(spec, now) : reopenSpec(spec))]
}

function staleSpecStatus(files: Files, feature: Feature): Problem[] {
  const spec = specOf(files, feature)?.value
  const open = feature.tasks.filter((task) => !isFinished(task)).length
  if (!spec || feature.tasks.length === 0 || isCompleted(spec) === (open === 0)) return []
  const status = headerOf(spec).get('status')
  if (status.isNull) return []
  const cause = open ? `${open} of its tasks ${open === 1 ? 'is' : 'are'} open` : 'all its tasks are finished'
  const problem = problemAt(status, 'stale-status', 'info', `The spec says ${status.wording}, but ${cause}.`)
  const edits = attempt(problem.file, () => (open ? reopenSpec(spec) : markCompleted(spec))).value
  return [{ ...problem, fix: edits && { title: open ? 'Reopen the spec' : 'Mark the spec Completed', edits } }]
}

function findStale(files: Files, feature: Feature): Problem[] {
  const file = yamlFile(feature, 'tasks')
  const root = file && attempt(file, () => loadYaml(files, file)).value
  return root ? [...staleCounts(root, taskCounts(feature)), ...staleSpecStatus(files, feature)] : []
}

export const autospec: Format = {
  id: 'autospec',
  traits: {
    label: 'autospec',
    statuses: STATUSES,
    fields: [
      'title',
      'parallel',
      'story',
      'files',
      'refs',
      'dependsOn',
      'description',
      'acceptance',
      'type',
      'notes',
      'blockedReason',
    ],
    requiredFields: ['title', 'type'],
    fullDependencies: true,
    storyPhases: true,
    testFirst: false,
    featureRoot: 'specs',
  },
  markers: ['.autospec', 'specs'],
  loadStarter: async () => (await import('./starter')).starter,
  find: findFeature,
  loadWriter: () => import('./writer'),
  read,
  firstTaskId: () => 'T001',
  edit,
  findStale,
}
