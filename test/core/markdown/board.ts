import { Draft, filesOf } from '../../../src/core/files/draft'
import { formatOf } from '../../../src/core/formats'
import { changeTasks, readFeature } from '../../../src/core/formats/change-tasks'
import { discover } from '../../../src/core/formats/discover'
import { findPhase, findTask } from '../../../src/core/model/find'
import { nextId } from '../../../src/core/model/ids'

export const LIST = 'specs/001-notes/tasks.md'

export const lines = (...rows: string[]) => `${rows.join('\n')}\n`

/** A feature whose changes stay in memory. */
export class Board {
  draft
  feature

  constructor(files, location = discover(files).features[0]) {
    this.draft = new Draft(files)
    this.feature = readFeature(this.draft, location)
  }

  /** `source` is the text of a Spec Kit list, or a map from paths to texts. */
  static of(source: string | Record<string, string>) {
    return new Board(filesOf(typeof source === 'string' ? { [LIST]: source } : source))
  }

  get tasks() {
    return this.feature.tasks
  }

  get ids() {
    return this.tasks.map((task) => task.id)
  }

  get stale() {
    return formatOf(this.feature).findStale?.(this.draft, this.feature) ?? []
  }

  text = (file = LIST) => this.draft.read(file)
  task = (name) => (typeof name === 'string' ? findTask(this.feature, { task: name }) : name)
  phase = (name) => findPhase(this.feature, name)

  change(change) {
    this.feature = changeTasks(this.draft, this.feature, change)
    return this
  }

  place({ before, after, phase }: { before?; after?; phase? }) {
    if (phase) return { endOf: this.phase(phase) }
    return before ? { before: this.task(before) } : { after: this.task(after) }
  }

  set = (task, status, reason?) => this.change({ kind: 'set-status', task: this.task(task), status, reason })
  edit = (task, values) => this.change({ kind: 'edit-task', task: this.task(task), values })
  remove = (task) => this.change({ kind: 'remove-task', task: this.task(task) })
  move = (task, place) => this.change({ kind: 'move-task', task: this.task(task), place: this.place(place) })

  add(values, place, id = nextId(this.ids, 'T001')) {
    return this.change({ kind: 'add-task', id, values, place: this.place(place) })
  }

  fixStale() {
    this.draft.apply(this.stale.flatMap((problem) => problem.fix?.edits ?? []))
    this.feature = readFeature(this.draft, this.feature)
    return this
  }
}

/** What a task says, wherever it stands. */
export function gist({ id, title, status, parallel, story, files, refs }) {
  return { id, title, status, parallel, story, files, refs }
}

/** Text that a careless writer would turn into structure. */
export const AWKWARD_TITLES = [
  'Split a | b',
  'Strip <!-- and --> from pages',
  '<!-- first',
  '```js fences',
  '[P] is not a tag, nor is [US2] or [P]',
  '[Setup] stays',
  '# Not a heading #',
  '- [x] Not a box',
  'Keep `a | b` and `[P]` in code',
  'A $& and a back\\slash, \\[ too',
  '**Status:** done',
  '搜索：支持（中文）',
]
