import { expect, test } from 'vitest'
import { tempFolder } from '../../support/project'

const file = 'specs/001-shop/tasks.md'
const TEXT = '- [x] T001 Schema\n- [ ] T002 [P] Routes (depends on T001)\n- [ ] T003 [P] Pages\n- [ ] T004 Docs\n'

test('next and graph print their published fields', () => {
  const project = tempFolder({ [file]: TEXT })
  expect(project.cli('next', '--json').json.tasks).toMatchObject([
    { id: 'T002', dependsOn: ['T001'], line: 2 },
    { id: 'T003' },
  ])
  const { json } = project.cli('graph', '--json')
  expect(json).toMatchObject({
    version: 1,
    waves: [['T001'], ['T002', 'T003'], ['T004']],
    criticalPath: ['T001', 'T002', 'T004'],
    cycles: [],
  })
  expect(json.edges.slice(0, 2)).toEqual([
    { from: 'T001', to: 'T002', kind: 'stated', file, line: 2 },
    { from: 'T001', to: 'T003', kind: 'structural', file, line: 2 },
  ])
})

test('graph prints a diagram, and knows only two kinds', () => {
  const project = tempFolder({ [file]: TEXT })
  expect(project.cli('graph', '--format', 'mermaid').stdout).toMatch(/^flowchart TD\n[\s\S]*T001 --> T002/)
  expect(project.cli('graph', '--format', 'dot').stdout).toMatch(/^digraph[\s\S]*T001 -> T002/)
  expect(project.cli('graph', '--format', 'png').status).toBe(3)
})

test('a dependency is added and removed, and a cycle is refused with its path', () => {
  const project = tempFolder({ [file]: TEXT })
  expect(project.cli('add-dependency', 'T003', 'T002').status).toBe(0)
  expect(project.read(file)).toBe(TEXT.replace('Pages', 'Pages (depends on T002)'))
  expect(project.cli('add-dependency', 'T001', 'T003')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('T001 → T002 → T003 → T001'),
  })
  expect(project.cli('remove-dependency', 'T003', 'T002').status).toBe(0)
  expect(project.read(file)).toBe(TEXT)
})
