import { diffArrays } from 'diff'
import { describe, expect, test } from 'vitest'
import { discover } from '../../src/core/formats/discover'
import { StatusWriter } from '../../src/core/formats/markdown/tasks/edit/set-status'
import { statusHolder, statusOfEntry } from '../../src/core/formats/markdown/tasks/status'
import { parseTaskFile } from '../../src/core/formats/markdown/tasks/task-file'
import { PLAIN_DIALECT } from '../../src/core/formats/markdown/tasks-md'
import { documentsOf } from '../../src/core/model/feature'
import { STATUSES } from '../../src/core/model/task'
import { applySplices } from '../../src/core/text/splice'
import { DiskFiles } from '../../src/engine/files/disk-files'
import { Snapshot } from '../../src/engine/files/snapshot'
import { AWKWARD_TITLES, Board, gist } from '../core/markdown/board'
import { CORPUS, corpusProjects, openProject } from '../support/project'

const projects = corpusProjects(['speckit', 'specswarm', 'specimin', 'fase'])
const features = projects.flatMap(({ name, path }) => {
  const files = new Snapshot(new DiskFiles(path))
  return discover(files).features.map((location) => ({
    name: `${name}/${location.name}`,
    open: () => new Board(files, location),
  }))
})
const lists = features.filter(({ open }) => open().tasks.length > 0)

/** A few tasks from all over the list, the last one included. */
function sample({ tasks }, size = 3) {
  const step = Math.ceil(tasks.length / size)
  return tasks.filter((_, index) => (tasks.length - 1 - index) % step === 0)
}

/** The numbers of the lines of the task's file that are gone or differ. */
function linesLost(board, { file }) {
  const { before = '', after = '' } = board.draft.changes().find((change) => change.file === file) ?? {}
  let next = 1
  return diffArrays(before.split(/\r?\n/), after.split(/\r?\n/)).flatMap(({ added, removed, value }) => {
    const numbers = added ? [] : value.map(() => next++)
    return removed ? numbers.map((number, index) => ({ number, text: value[index] })) : []
  })
}

/** Other boxes than [ ] and [x], and the SKIP: prefix, are never written, so only undo brings them back. */
const isRestorable = (status) => status === 'todo' || status === 'done'

const others = (board, { key }) => board.tasks.filter((task) => task.key !== key).map(gist)

describe.skipIf(!CORPUS)('the Markdown corpus', { timeout: 1_800_000 }, () => {
  test('holds the tasks that a count of its lines gives', () => {
    const tasks = features.flatMap(({ open }) => open().tasks)
    const count = (file) => tasks.filter((task) => file.test(task.file)).length
    const [boxes, skipped, headings, rows, twins] = [2117, 7, 323, 40, 23]
    expect(count(/\/tasks\.md$/)).toBe(boxes + skipped + headings + rows - twins)
    expect(count(/TASK-FASE/)).toBe(111)
    expect(count(/implementation\.md$/)).toBe(91)
    expect(features).toHaveLength(35 + 5 + 7 + 7)
  })

  test.each(lists)('$name: every task takes every status, and comes back as it was', ({ open }) => {
    const { feature, draft } = open()
    const TURNS = 5
    for (const file of documentsOf(feature, 'tasks')) {
      const statuses = feature.tasks.filter((task) => task.file === file).map(({ status }) => status)
      const original = parseTaskFile(file, draft.read(file), PLAIN_DIALECT)
      // Tasks change in turns, so that the file keeps enough ticks and words to show how it spells them.
      const setTurn = (list, turn, statusAt) => {
        const writer = new StatusWriter(list)
        const inTurn = (index) => index % TURNS === turn && isRestorable(statuses[index])
        const edits = list.entries.flatMap((entry, index) => (inTurn(index) ? writer.set(entry, statusAt(index)) : []))
        return parseTaskFile(file, applySplices(list.text, edits), PLAIN_DIALECT)
      }
      for (let turn = 0; turn < TURNS; turn++) {
        for (const status of STATUSES) {
          const changed = setTurn(original, turn, () => status)
          const read = changed.entries.map((entry) => statusOfEntry(statusHolder(entry), new Set()))
          expect(
            read.filter((each, index) => index % TURNS === turn && isRestorable(statuses[index]) && each !== status),
          ).toEqual([])
          expect(setTurn(changed, turn, (index) => statuses[index]).text.split('\n')).toEqual(original.text.split('\n'))
        }
      }
    }
  })

  test.each(lists)('$name: a status and back restores the copies and the index too', ({ open }) => {
    const board = open().fixStale()
    const start = board.draft.changes()
    for (const { key, status } of sample(board, 2).filter(({ status }) => isRestorable(status))) {
      for (const other of STATUSES.filter((name) => name !== status)) {
        expect(board.set(key, other, 'no key | yet').task(key).status, key).toBe(other)
        board.set(key, status)
        expect(board.draft.changes(), `${key} ${other}`).toEqual(start)
      }
    }
  })

  test.each(projects)('$name: a tick and its undo restore the bytes on disk', async ({ path }) => {
    const project = await openProject(path)
    for (const { path: feature, tasks, documents } of project.workspace.features()) {
      const task = tasks.at(-1)
      if (!task) continue
      const bytes = () => documents.map(({ file }) => project.bytes(file).toString('latin1'))
      const before = bytes()
      await project.call('tasks.setStatus', {
        feature,
        task: task.key,
        status: task.status === 'done' ? 'todo' : 'done',
      })
      expect(bytes()).not.toEqual(before)
      await project.workspace.travel('undo')
      expect(bytes()).toEqual(before)
    }
  })

  test.each(lists)('$name: an edit reads back and stays inside its task', ({ open }) => {
    const original = open()
    sample(original).forEach((task, turn) => {
      const inRow = {
        title: AWKWARD_TITLES[(task.line + turn) % AWKWARD_TITLES.length],
        parallel: !task.parallel,
        story: 'US9',
      }
      const onLines = { description: 'One\n\n# Two\n- [ ] T900 three', acceptance: ['[x] first', 'second'], notes: 'n' }
      const named = { files: ['src/new one.ts'], refs: ['FR-900'] }
      const values = task.text.startsWith('|') ? { ...inRow, files: named.files } : { ...inRow, ...onLines, ...named }
      const board = open().edit(task, values)
      const index = original.tasks.indexOf(task)
      expect(board.tasks[index], task.key).toMatchObject({ ...values, id: task.id, status: task.status })
      expect(others(board, board.tasks[index])).toEqual(others(original, task))
      const outside = linesLost(board, task).filter(({ number }) => number < task.line || number > task.endLine)
      expect(outside.filter(({ text }) => !text.includes(task.id))).toEqual([])
    })
  })

  test.each(lists)('$name: adding a task and removing it restores the text', ({ open }) => {
    const board = open()
    const before = board.tasks.map(gist)
    for (const { key, phaseKey } of sample(board, 2)) {
      for (const place of [{ before: key }, { after: key }, { phase: phaseKey }]) {
        board.add({ title: 'A new task' }, place, 'T9000')
        expect(board.task('T9000'), key).toMatchObject({ title: 'A new task', status: 'todo', phaseKey })
        expect(others(board, board.task('T9000'))).toEqual(before)
        expect(board.remove('T9000').draft.changes(), key).toEqual([])
      }
    }
  })

  test.each(lists)('$name: a task can be moved to any phase and removed', ({ open }) => {
    const original = open()
    sample(original).forEach((task, turn) => {
      const phases = original.feature.phases.filter(({ file }) => file === task.file)
      const phase = phases[turn % phases.length]
      const moved = open().move(task, { phase: phase.key })
      expect(moved.task(task.key), task.key).toMatchObject({ ...gist(task), phaseKey: phase.key })
      expect(new Map(moved.tasks.map((each) => [each.key, gist(each)]))).toEqual(
        new Map(original.tasks.map((each) => [each.key, gist(each)])),
      )
      const removed = open().remove(task)
      expect(removed.tasks.map(gist)).toEqual(others(original, task))
      const own = new Set(task.text.split(/\r?\n/))
      const lost = linesLost(removed, task).filter(({ text }) => !own.has(text) && !text.includes(task.id))
      expect(
        lost.filter(({ text }) => !/^(---)?$|total tasks/i.test(text)),
        task.key,
      ).toEqual([])
    })
  })

  test.each(lists)('$name: phases can be added and renamed', ({ open }) => {
    const board = open()
    const { phases } = board.feature
    board.change({ kind: 'rename-phase', phase: phases[0], title: 'First # things' })
    board.change({ kind: 'add-phase', title: 'Later', after: board.feature.phases[0] })
    const titles = board.feature.phases.map(({ title }) => title)
    expect(titles).toEqual(['First # things', 'Later', ...phases.slice(1).map(({ title }) => title)])
    board.add({ title: 'A new task' }, { phase: board.feature.phases[1].key }, 'T9000')
    expect(board.task('T9000').phaseKey).toBe(board.feature.phases[1].key)
  })

  test.each(lists)('$name: a dependency can be added and removed', ({ open }) => {
    const board = open()
    const [first, ...rest] = board.tasks.filter(({ key, id }) => key === id)
    const { key } = rest.findLast(({ dependsOn }) => !dependsOn.includes(first.id))
    board.change({ kind: 'add-dependency', task: board.task(key), on: first })
    expect(board.task(key).dependsOn).toContain(first.id)
    board.change({ kind: 'remove-dependency', task: board.task(key), on: board.task(first.key) })
    expect(board.task(key).dependsOn).not.toContain(first.id)
  })
})
