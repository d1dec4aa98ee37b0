import { UserError } from '../../../model/errors'
import type { Status, TaskValues } from '../../../model/task'
import type { YamlEditor } from '../../yaml/editor'
import type { YamlNode } from '../../yaml/node'
import type { YamlMap } from '../../yaml/render'
import { NOTES_LIMIT, TASK_STATUSES, TASK_TYPES } from '../vocabulary'

export const TASK_KEYS = {
  order: [
    'id',
    'title',
    'description',
    'status',
    'skipped',
    'blocked_reason',
    'type',
    'parallel',
    'story_id',
    'file_path',
    'additional_files',
    'dependencies',
    'refs',
    'acceptance_criteria',
    'notes',
  ],
}

const CITATION = /\b(?:N?FR|SC|EARS|ADR)-\d+[a-z]?\b/g

/** A list of IDs, which may also be written as one text with commas. */
export function idsIn(node: YamlNode): string[] {
  return node.wordings
    .flatMap((text) => text.split(',').map((id) => id.trim()))
    .filter((id) => !/^(none|n\/a|)$/i.test(id))
}

function pathsIn(node: YamlNode): string[] {
  return node.wordings.flatMap((text) => {
    const parts = text.split(', ')
    return /^(none|n\/a)$/i.test(text) ? [] : parts.some((part) => part.includes(' ')) ? [text] : parts
  })
}

function citedIn({ title, description, acceptance = [] }: Partial<TaskValues>): string[] {
  return [title, description, ...acceptance].join('\n').match(CITATION) ?? []
}

export function readValues(task: YamlNode): TaskValues {
  const wording = {
    title: task.get('title').wording,
    description: task.get('description').paragraphs || undefined,
    acceptance: task.get('acceptance_criteria').wordings,
  }
  return {
    ...wording,
    parallel: /^(true|yes)$/i.test(task.get('parallel').text),
    story: task.get('story_id').wording || null,
    files: [...pathsIn(task.get('file_path')), ...task.get('additional_files').wordings],
    refs: [...new Set([...task.get('refs').wordings, ...citedIn(wording)])],
    dependsOn: idsIn(task.first('dependencies', 'depends_on')),
    type: task.get('type').wording || undefined,
    notes: task.get('notes').paragraphs || undefined,
    blockedReason: task.get('blocked_reason').wording || undefined,
  }
}

/** Refuses what would make the file invalid, or has no place in it. */
export function checkValues({ type, notes, commit, revert, review }: Partial<TaskValues>): void {
  const refuse = (message: string) => new UserError('refused', `${message} Nothing was written.`)
  if (type !== undefined && !TASK_TYPES.some((known) => known === type)) {
    throw refuse(`A task's type is one of ${TASK_TYPES.join(', ')}.`)
  }
  if (notes && [...notes].length > NOTES_LIMIT) throw refuse(`Notes are limited to ${NOTES_LIMIT} characters.`)
  if (commit || revert || review?.length) {
    throw refuse('autospec has no place for a commit message, a revert class or review checks.')
  }
}

function uncited(refs: readonly string[], values: Partial<TaskValues>): string[] {
  const cited = new Set(citedIn(values))
  return refs.filter((ref) => !cited.has(ref))
}

/** A new task. The schema has no skipped status, so a skipped task is a completed one that says so. */
export function taskEntry(
  id: string,
  values: Partial<TaskValues> & { title: string },
  status: Status = 'todo',
): YamlMap {
  const [file = null, ...moreFiles] = values.files ?? []
  const refs = uncited(values.refs ?? [], values)
  return {
    id,
    title: values.title,
    description: values.description || undefined,
    status: TASK_STATUSES.wordFor(status === 'skipped' ? 'done' : status),
    skipped: status === 'skipped' || undefined,
    blocked_reason: values.blockedReason || undefined,
    type: values.type ?? 'implementation',
    parallel: values.parallel ?? false,
    story_id: values.story ?? null,
    file_path: file,
    additional_files: moreFiles.length > 0 ? moreFiles : undefined,
    dependencies: values.dependsOn ?? [],
    refs: refs.length > 0 ? refs : undefined,
    acceptance_criteria: values.acceptance ?? [],
    notes: values.notes || undefined,
  }
}

/** Writes the values that differ from the task's own. Emptying an optional key removes it. */
export function writeValues(editor: YamlEditor, task: YamlNode, values: Partial<TaskValues>): void {
  const current = readValues(task)
  const differs = ([field, value]: [string, unknown]) =>
    value !== undefined &&
    JSON.stringify(value) !== JSON.stringify(current[field as keyof TaskValues] ?? (value === null ? null : ''))
  const changed: Partial<TaskValues> = Object.fromEntries(Object.entries(values).filter(differs))
  checkValues(changed)
  const set = (key: string, value: string | boolean | null | undefined) => {
    if (value !== undefined) editor.set(task, key, value, TASK_KEYS)
  }
  const setList = (key: string, texts: string[] | undefined) => texts && editor.setTexts(task, key, texts, TASK_KEYS)
  const setOptional = (key: string, value: string | string[] | undefined) => {
    if (value?.length === 0) editor.unset(task, key)
    else if (Array.isArray(value)) setList(key, value)
    else set(key, value)
  }
  set('title', changed.title)
  setOptional('description', changed.description)
  setOptional('blocked_reason', changed.blockedReason)
  set('type', changed.type)
  set('parallel', changed.parallel)
  set('story_id', changed.story === '' ? null : changed.story)
  if (changed.files) {
    const isList = task.get('file_path').kind === 'list'
    if (isList) setList('file_path', changed.files)
    else set('file_path', changed.files[0] ?? null)
    setOptional('additional_files', isList ? [] : changed.files.slice(1))
  }
  setList(String(task.first('dependencies', 'depends_on').key), changed.dependsOn)
  setOptional('refs', changed.refs && uncited(changed.refs, { ...current, ...changed }))
  setList('acceptance_criteria', changed.acceptance)
  setOptional('notes', changed.notes)
}
