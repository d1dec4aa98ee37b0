import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { cycleIfAdded, dependentsOf, nameOf, placementCheck, readinessOf, waitsFor } from '../../../src/core/graph'
import { diagramOf } from '../../../src/core/graph/diagram/diagram'
import { bundlesOf, edgesOf } from '../../../src/core/graph/edges'
import { toDot, toMermaid } from '../../../src/core/graph/export'
import { ids, planOf, rows } from './support'

const STORIES = `## Phase 1: Setup\n${rows(1, 1)}\n## Phase 2: Foundational\n${rows(2, 3, '[P] ')}
## Phase 3: User Story 1 - Browse\n${rows(4, 5)}\n## Phase 4: User Story 2 - Buy\n${rows(6, 8)}
## Phase 5: Polish\n${rows(9, 9)}\n## Dependencies\n\n`

const ticked = (text, ...done) => done.reduce((result, id) => result.replace(`[ ] ${id}`, `[x] ${id}`), text)

describe('structure', () => {
  test('stories run side by side between Foundational and Polish', () => {
    const { waves, graph } = planOf(STORIES)
    expect(waves).toEqual(['T001', 'T002 T003', 'T004 T006', 'T005 T007', 'T008', 'T009'])
    expect(ids(graph.criticalPath)).toEqual(['T001', 'T002', 'T006', 'T007', 'T008', 'T009'])
    expect(ids(graph.mvp)).toEqual(['T001', 'T002', 'T003', 'T004', 'T005'])
  })

  test('a story waits for another where the file says so', () => {
    const { waves, edges } = planOf(`${STORIES}- US1: Depends on US2\n`)
    expect(waves.slice(2)).toEqual(['T006', 'T007', 'T008', 'T004', 'T005', 'T009'])
    expect(edges('stated')).toEqual(['T008>T004'])
  })

  test('a story added after Polish still comes before it', () => {
    const { waves } = planOf(
      `## Phase 1: User Story 1\n${rows(1, 1)}## Phase 2: Polish\n${rows(2, 2)}## Phase 3: User Story 2\n${rows(3, 3)}`,
    )
    expect(waves).toEqual(['T001 T003', 'T002'])
  })

  test('a run of [P] starts together, after the task before it', () => {
    expect(planOf(rows(1, 1) + rows(2, 3, '[P] ') + rows(4, 4)).waves).toEqual(['T001', 'T002 T003', 'T004'])
  })

  test('fields on every task replace the order inside a phase', () => {
    const task = (id, on) => `### ${id}: Work\n**Dependencies**: ${on}\n\n`
    expect(planOf(task('T001', 'None') + task('T002', 'None') + task('T003', 'T001')).waves).toEqual([
      'T001 T002',
      'T003',
    ])
  })

  test('it gives way to a stated edge, and only where it must', () => {
    expect(planOf(`${rows(1, 4)}\n## Dependencies\n- T001 after T003\n`).waves).toEqual([
      'T002',
      'T003',
      'T001',
      'T004',
    ])
    expect(planOf(`${STORIES}- T004 after T007\n`).edges('structural')).toContain('T004>T005')
    expect(planOf(`${STORIES}- T001 after T002\n`).waves.slice(0, 3)).toEqual(['T002 T003', 'T001', 'T004 T006'])
  })
})

test('tasks that write one file are ordered, unless the file says the opposite', () => {
  const text =
    '- [ ] T001 [P] Add a in src/a.ts\n- [ ] T002 [P] Add b in src/a.ts\n- [ ] T003 [P] Tidy src/lib/\n- [ ] T004 [P] Sort src/lib/\n'
  expect(planOf(text).edges('inferred')).toEqual(['T001>T002'])
  const reversed = planOf(`${text}\n## Dependencies\n- T002 before T001\n`)
  expect([reversed.edges('inferred'), reversed.graph.cycles]).toEqual([[], []])
})

describe('readiness', () => {
  test('the longest remaining chain comes first', () => {
    expect(ids(planOf(ticked(STORIES, 'T001', 'T002', 'T003')).graph.ready)).toEqual(['T006', 'T004'])
  })

  test('a task done out of turn does not free those after it', () => {
    const { graph, task } = planOf(ticked(rows(1, 3), 'T002'))
    expect(ids(graph.tasks.filter((each) => readinessOf(graph, each) === 'waiting'))).toEqual(['T003'])
    expect(waitsFor(graph, task('T003')).map(({ on }) => nameOf(on))).toEqual(['T001'])
  })

  test('a stated dependency is met once its task is done', () => {
    const text = `${ticked(rows(1, 3, '[P] '), 'T002')}\n## Dependencies\n- T001 → T002 → T003\n`
    expect(ids(planOf(text).graph.ready)).toEqual(['T001', 'T003'])
  })
})

describe('cycles', () => {
  test('come with their path and their lines', () => {
    const { graph } = planOf(
      `${rows(1, 4)}\n## Dependencies\n- T001 → T002 → T003\n- T001 needs T003\n- T004 needs T004\n`,
    )
    expect(graph.cycles.map(({ tasks }) => ids(tasks))).toEqual([['T001', 'T002', 'T003'], ['T004']])
    expect(graph.cycles[0].sources.map(({ line }) => line)).toEqual([7, 7, 8])
    expect(graph.waves.flat()).toHaveLength(4)
  })

  test('only stated edges stand against a new one', () => {
    const { graph, task } = planOf(`${STORIES}- US2 needs US1\n`)
    expect(ids(cycleIfAdded(graph, task('T004'), task('T007')).tasks)).toEqual(['T004', 'T007'])
    expect(cycleIfAdded(graph, task('T001'), task('T009'))).toBeNull()
  })
})

test('dependents are followed through other tasks', () => {
  const { graph, task } = planOf(`${STORIES}- T006 needs T004\n`)
  expect(ids(dependentsOf(graph, task('T004')))).toEqual(['T005', 'T006', 'T007', 'T008', 'T009'])
  expect(ids(dependentsOf(graph, task('T004'), { statedOnly: true }))).toEqual(['T006'])
})

test('a place before a prerequisite or after a dependent is objected to', () => {
  const { graph, task, feature } = planOf(`${STORIES}- T004 → T006 → T008\n`)
  const check = placementCheck(graph, task('T006'))
  const places = [{ before: task('T004') }, { after: task('T004') }, { before: task('T008') }, { after: task('T008') }]
  expect(places.map((place) => check(place)?.other.id)).toEqual(['T004', undefined, undefined, 'T008'])
  expect(feature.phases.map((endOf) => check({ endOf })?.other.id)).toEqual(['T004', 'T004', undefined, 'T008', 'T008'])
})

test('the diagram marks what other edges imply', () => {
  const { wires } = diagramOf(planOf(`${STORIES}- T008 needs T006, T001, T005\n`).graph)
  const stated = wires.filter(({ kind }) => kind === 'stated').map(({ from, isRedundant }) => [from, isRedundant])
  expect(Object.fromEntries(stated)).toEqual({ 'task:T006': true, 'task:T001': true, 'task:T005': false })
})

test('titles stay text in diagrams', () => {
  const { graph } = planOf('- [ ] T001 Say "hi"] --> end <b> \\\n- [ ] T002 Next\n')
  expect(toMermaid(graph)).toContain('T001["T001 Say #34;hi#34;] --#62; end #60;b#62; #92;"]')
  expect(toMermaid(graph)).toContain('T001 -.-> T002')
  expect(toDot(graph)).toContain('T001 [label="T001 Say \\"hi\\"] --> end <b> \\\\"')
})

test('a long chain and wide phases stay linear in size', () => {
  const { graph } = planOf(
    `## Phase 1: A\n${rows(1, 2000, '[P] ')}## Phase 2: B\n${rows(2001, 4000, '[P] ')}${rows(4001, 16_000)}`,
  )
  expect(graph.criticalPath).toHaveLength(12_002)
  expect(edgesOf(bundlesOf(graph)).length).toBeLessThan(2 * 16_000)
})

test('many tasks that each name one wide phase do not multiply its edges', () => {
  const waiting = rows(501, 1000, '[P] ').replaceAll('\n', ' (depends on Phase 1)\n')
  const { graph } = planOf(`## Phase 1: A\n${rows(1, 500, '[P] ')}## Phase 2: B\n${waiting}`)
  expect(edgesOf(bundlesOf(graph)).length).toBeLessThan(20 * 1000)
})

test('on any plan, waves follow every edge and only stated edges make cycles', () => {
  const row = fc.record({
    parallel: fc.boolean(),
    done: fc.boolean(),
    file: fc.nat(5),
    phase: fc.constantFrom('', '', '', 'Setup', 'User Story 1', 'User Story 2', 'Other', 'Polish'),
  })
  const id = (index) => `T${String(index + 1).padStart(3, '0')}`
  const property = fc.property(
    fc.array(row, { minLength: 2, maxLength: 14 }),
    fc.array(fc.tuple(fc.nat(), fc.nat()), { maxLength: 5 }),
    (tasks, picks) => {
      const pairs = picks.map((pick) => pick.map((number) => id(number % tasks.length)))
      const lines = tasks.map(
        ({ parallel, done, file, phase }, index) =>
          `${phase && `## Phase ${index}: ${phase}\n`}- [${done ? 'x' : ' '}] ${id(index)} ${parallel ? '[P] ' : ''}Edit src/f${file}.ts\n`,
      )
      const { graph } = planOf(
        `${lines.join('')}\n## Dependencies\n${pairs.map(([a, b]) => `- ${a} before ${b}\n`).join('')}`,
      )
      expect(ids(graph.waves.flat()).sort()).toEqual(ids(graph.tasks))

      const reached = new Set(pairs.map(String))
      for (const via of ids(graph.tasks)) {
        for (const a of ids(graph.tasks))
          for (const b of ids(graph.tasks))
            if (reached.has(`${a},${via}`) && reached.has(`${via},${b}`)) reached.add(`${a},${b}`)
      }
      expect(graph.cycles.length > 0).toBe(graph.tasks.some((task) => reached.has(`${task.id},${task.id}`)))
      const waveOf = (task) => graph.waves.findIndex((wave) => wave.includes(task))
      for (const { from, to } of edgesOf(bundlesOf(graph))) {
        if (!reached.has(`${to.id},${from.id}`) || graph.cycles.length === 0)
          expect(waveOf(from)).toBeLessThan(waveOf(to))
        if (from.status === 'todo') expect(graph.ready).not.toContain(to)
      }
      for (const task of graph.tasks.filter(({ status }) => status === 'todo')) {
        expect(waitsFor(graph, task).length === 0).toBe(graph.ready.includes(task))
      }
      expect(graph.criticalPath).toHaveLength(graph.waves.length)
    },
  )
  fc.assert(property, { seed: 4, numRuns: 200 })
})
