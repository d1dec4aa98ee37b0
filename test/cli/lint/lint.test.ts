import { expect, test } from 'vitest'
import { lines, SPEC, TASKS } from '../../core/rules/support'
import { tempFolder } from '../../support/project'

const LIST = lines('- [x] T001 Keep the cart in src/cart.ts (FR-001)', '- [ ] T001 Drive the till in src/till.ts')
const MENDED = LIST.replace('T001 Drive', 'T002 Drive')
const REQUIREMENTS = lines('- **FR-001**: Keep a cart', '- **FR-002**: Archive: "ledgers" # nightly')
const REPORT = 'specs/001-shop/analysis.yaml'

test('lint exits 1 on an error, previews its fix and then applies it', () => {
  const folder = tempFolder({ [TASKS]: LIST })
  expect(folder.cli('lint', '--json')).toMatchObject({
    status: 1,
    json: {
      version: 1,
      problems: [{ rule: 'duplicate-id', severity: 'error', file: TASKS, line: 2, message: expect.any(String) }],
    },
  })
  expect(folder.cli('lint', '--fix', '--dry-run').stdout).toContain('+- [ ] T002 Drive')
  expect(folder.read(TASKS)).toBe(LIST)
  expect(folder.cli('lint', '--fix', '--json')).toMatchObject({ status: 0, json: { problems: [], changed: [TASKS] } })
  expect(folder.read(TASKS)).toBe(MENDED)
})

test('lint --all covers every feature, lists a shared file once and shortens long groups', () => {
  const vague = lines(...[1, 2, 3, 4].map((number) => `- [ ] T00${number} Create part ${number}`))
  const folder = tempFolder({
    [TASKS]: vague,
    'specs/002-more/tasks.md': vague,
    '.specify/memory/constitution.md': '# [PROJECT_NAME]\n',
  })
  expect(folder.cli('lint').status).toBe(3)
  const { status, stdout } = folder.cli('lint', '--all')
  expect(status).toBe(0)
  expect(stdout).toContain('and 3 more of no-file-path')
  expect(stdout).toContain('1 warning, 8 hints')
})

test('trace leads from a requirement to its tasks and their commits', () => {
  const folder = tempFolder({ [TASKS]: MENDED.replace('[x]', '[ ]'), [SPEC]: REQUIREMENTS }).initGit()
  folder.write('src/cart.ts', 'export {}\n')
  const { commit } = folder.cli('commit', 'T001', '--json').json
  expect(folder.cli('trace', '--json').json.requirements).toMatchObject([
    { id: 'FR-002', coverage: 'none', tasks: [] },
    { id: 'FR-001', coverage: 'direct', tasks: [{ id: 'T001', commits: [commit] }], commits: [{ hash: commit }] },
  ])
  expect(folder.cli('trace').stdout).toContain(`T001 → ${commit.slice(0, 7)}`)
})

test("analyze writes a valid report, and replaces another tool's only with --force", () => {
  const folder = tempFolder({ [TASKS]: MENDED, [SPEC]: REQUIREMENTS })
  expect(folder.cli('analyze', '--write', '--json')).toMatchObject({
    status: 0,
    json: { findings: [{ category: 'coverage', location: `${SPEC}:2` }], metrics: { coverage_percentage: 50 } },
  })
  expect(folder.cli('artifact', REPORT, '--json').json).toMatchObject({ valid: true, problems: [] })
  expect(folder.cli('analyze', '--write').status).toBe(0)

  folder.write(REPORT, 'findings: [by someone else]\n')
  expect(folder.cli('analyze', '--write')).toMatchObject({ status: 1, stderr: expect.stringContaining('--force') })
  expect(folder.read(REPORT)).toBe('findings: [by someone else]\n')
  expect(folder.cli('analyze', '--write', '--force').status).toBe(0)
  expect(folder.read(REPORT)).toContain('overall_status')
})
