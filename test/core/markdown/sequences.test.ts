import fc from 'fast-check'
import { expect, test } from 'vitest'
import { STATUSES } from '../../../src/core/model/task'
import { AWKWARD_TITLES, Board, LIST } from './board'

const SHAPES = {
  tight: (id) => [`- [ ] ${id} Old`],
  loose: (id) => [`* [ ] **${id}** Old`, '  * detail', '    ```', '    - [ ] T900 no', '    ```', ''],
  heading: (id) => [`### ${id}: Old`, '**Priority**: High', '', '- [ ] a check', '', '---', ''],
  ownField: (id) => [`### ${id}: Old`, '**Status**: Pending', ''],
  table: (id) => [`| ${id} | Old | ⏳ |`],
}

const list = fc
  .record({
    shape: fc.constantFrom(...Object.keys(SHAPES)),
    sizes: fc.array(fc.nat(3), { minLength: 1, maxLength: 2 }),
    lineEnd: fc.constantFrom('\n', '\r\n'),
    isEnded: fc.boolean(),
    hasCheckpoints: fc.boolean(),
  })
  .map(({ shape, sizes, lineEnd, isEnded, hasCheckpoints }) => {
    const rows = [2, ...sizes].flatMap((size, phase) => [
      ...[`## Phase ${phase + 1}: Part`, ''],
      ...(shape === 'table' && size ? ['| ID | Task | Status |', '|--|--|--|'] : []),
      ...Array.from({ length: size }, (_, index) => SHAPES[shape](`T${phase + 1}0${index}`)).flat(),
      ...(hasCheckpoints ? ['', '**Checkpoint**: Works', ''] : ['']),
    ])
    return { shape, lineEnd, text: rows.join(lineEnd).trimEnd() + (isEnded ? lineEnd : '') }
  })

const fragment = fc.constantFrom(...AWKWARD_TITLES, '`', '\\', '|', '[', ']', '**', '-', '<', '#', 'a')
const title = fc.array(fragment, { minLength: 1, maxLength: 3 }).map((parts) => parts.join(' '))
const step = fc.record({
  kind: fc.constantFrom('status', 'edit', 'describe', 'add', 'remove', 'move'),
  task: fc.nat(),
  other: fc.nat(),
  side: fc.constantFrom('before', 'after', 'phase'),
  status: fc.constantFrom(...STATUSES),
  title,
  parallel: fc.boolean(),
})

const view = ({ id, title, status, parallel, phaseKey, description, acceptance }) => ({
  id,
  title,
  status,
  parallel,
  phaseKey,
  description,
  acceptance,
})

test('any sequence of edits reads back as it would in a plain array', () => {
  const property = fc.property(list, fc.array(step, { maxLength: 8 }), ({ text, shape, lineEnd }, steps) => {
    const board = Board.of(text)
    let model = board.tasks.map(view)
    steps.forEach(({ kind, side, status, title, parallel, ...picks }, turn) => {
      const task = model[picks.task % model.length]
      const rest = model.filter((other) => other !== task)
      if (rest.length === 0) return
      const other = rest[picks.other % rest.length]
      const phaseKey =
        side === 'phase' ? board.feature.phases[picks.other % board.feature.phases.length].key : other.phaseKey
      const place = { [side]: side === 'phase' ? phaseKey : other.id }
      const put = (tasks, placed) => {
        const at =
          side === 'phase'
            ? tasks.findLastIndex((each) => each.phaseKey <= phaseKey) + 1
            : tasks.indexOf(other) + Number(side === 'after')
        model = tasks.toSpliced(at, 0, view({ ...placed, phaseKey }))
      }
      const details = shape === 'table' ? {} : { description: `${title}\n\n${title}`, acceptance: [title, 'a'] }
      const values = kind === 'edit' ? { title, parallel } : details
      if (kind === 'status') board.set(task.id, Object.assign(task, { status }).status)
      else if (kind === 'remove') {
        board.remove(task.id)
        model = rest
      } else if (kind === 'move') {
        board.move(task.id, place)
        put(rest, task)
      } else if (kind === 'add') {
        board.add({ title, parallel }, place, `T80${turn}`)
        put(model, { id: `T80${turn}`, title, parallel, status: 'todo' })
      } else {
        board.edit(task.id, values)
        Object.assign(task, values)
      }
      expect(board.tasks.map(view)).toEqual(model)
    })
    expect(board.feature.problems).toEqual([])
    expect(new Set(board.text().match(/\r\n|\n|\r/g))).toEqual(new Set([lineEnd]))
    expect(board.text().endsWith('\n')).toBe(text.endsWith('\n'))
  })
  fc.assert(property, { seed: 7, numRuns: 200 })
}, 60_000)

test('any statuses, once set back, leave the text as it was', () => {
  const changes = fc.array(fc.tuple(fc.nat(), fc.constantFrom(...STATUSES)), { maxLength: 8 })
  const property = fc.property(list, changes, ({ text }, picks) => {
    const board = Board.of(text)
    const { ids } = board
    for (const [pick, status] of picks) board.set(ids[pick % ids.length], status, 'a | reason')
    for (const id of ids) board.set(id, 'todo')
    expect(board.text(LIST)).toBe(text)
  })
  fc.assert(property, { seed: 11, numRuns: 100 })
}, 60_000)
