import { existsSync } from 'node:fs'
import { expect, test } from 'vitest'
import { FEATURE, LIST, LIST_FILE, LOCKERS, SPEC_FILE, specWith, YAML_LOCKERS } from '../../support/checklists'
import { tempFolder } from '../../support/project'

test('checklists lists counts and items, and gate exits 1 until all have passed', () => {
  const folder = tempFolder(LOCKERS)
  const [listed] = folder.cli('checklists', '--json').json.checklists
  expect(listed).toMatchObject({ file: LIST_FILE, total: 5, passed: 1, failed: 1, pending: 3 })
  expect(listed.items[3]).toMatchObject({ id: 'CHK004', status: 'fail', category: 'Scenario Coverage' })
  expect(folder.cli('gate')).toMatchObject({ status: 1, stdout: expect.stringMatching(/ux\.md +5 +1 +1 +3 +20%/) })
  folder.write(LIST_FILE, LIST.replace(/\[ \] CHK00/g, '[x] CHK00'))
  expect(folder.cli('gate', '--json')).toMatchObject({ status: 0, json: { passed: true } })
  folder.write(`${FEATURE}/checklists/binary.md`, Buffer.from([0, 1, 2, 0, 0, 0, 255, 0, 3]))
  expect(folder.cli('gate', '--json')).toMatchObject({ status: 1, json: { passed: false } })
})

test('check takes a path or a name, and an ID, a line or words', () => {
  const folder = tempFolder(LOCKERS)
  folder.cli('check', LIST_FILE, 'chk1', 'fail', '--note', 'Digits or letters?')
  folder.cli('check', 'ux', 'largest parcel', 'pass')
  folder.cli('check', 'ux.md', '9', 'pending')
  const expected = LIST.replace('§FR-002]\n', '§FR-002]\n  - Digits or letters?\n')
    .replace('[ ] CHK005', '[x] CHK005')
    .replace('[x] CHK002', '[ ] CHK002')
  expect(folder.cli('check', 'ux', 'CHK003', 'pass', '--dry-run').stdout).toContain('+- [x] CHK003')
  expect(folder.cli('check', 'ux', 'CHK999', 'pass').status).toBe(1)
  expect(folder.cli('check', SPEC_FILE, 'FR-001', 'pass').status).toBe(1)
  expect(folder.cli('check', 'ux', 'CHK001', 'maybe').status).toBe(3)
  expect(folder.read(LIST_FILE)).toBe(expected)
})

test('gaps lists without a terminal, and resolves by flags', () => {
  const folder = tempFolder(LOCKERS)
  expect(folder.cli('gaps').stdout).toContain('Why it matters')
  expect(folder.cli('gaps', '--resolve', 'CHK005', '--option', '1').status).toBe(3)
  const { json } = folder.cli('gaps', '--resolve', 'CHK003', '--option', '2', '--json')
  expect(json).toMatchObject({ requirement: { id: 'FR-004' }, resolved: 1, open: 1 })
  expect(folder.read(SPEC_FILE)).toContain('- **FR-004**: The system MUST give each client a quota')
})

test('generate writes only with --write, then appends only what is new', () => {
  const folder = tempFolder({ [SPEC_FILE]: specWith('The door MUST close quickly') })
  const file = `${FEATURE}/checklists/requirements.md`
  const generate = (...flags) => folder.cli('generate', 'checklist', 'requirements', '--json', ...flags).json
  expect(generate()).toMatchObject({ files: [{ path: file }], depth: 'standard', audience: 'reviewer', count: 1 })
  expect(existsSync(folder.path(file))).toBe(false)

  generate('--write')
  const reviewed = folder.read(file).replace('[ ] CHK001', '[x] CHK007')
  folder.write(file, reviewed)
  expect(generate('--write', '--lang', 'zh')).toMatchObject({ count: 0, changed: [] })
  folder.write(SPEC_FILE, specWith('The door MUST close quickly', 'The keypad MUST be intuitive'))
  expect(generate('--write').items).toMatchObject([{ id: 'CHK008', refs: ['Spec §FR-005'] }])
  expect(folder.read(file).startsWith(reviewed)).toBe(true)
  expect(generate('--write', '--new').changed).toEqual([`${FEATURE}/checklists/requirements-2.md`])
})

test('a YAML spec gets a valid YAML checklist whose summary follows', () => {
  const folder = tempFolder(YAML_LOCKERS)
  const file = `${FEATURE}/checklists/requirements.yaml`
  folder.cli('generate', 'checklist', 'requirements', '--write')
  folder.cli('check', file, 'CHK001', 'fail', '--note', 'No figure')
  expect(folder.read(file)).toMatch(/failed: 1\n/)
  expect(folder.cli('artifact', file, '--json').json.valid).toBe(true)
})

test('lines that look like items and are not counted are named', () => {
  const rows = ['- [x] CHK001 A?', '- [N/A] CHK002 B?', '- ❌ CHK003 C?', '', '| CHK004 | D? |', '', '- CHK001 passed']
  const folder = tempFolder({ ...LOCKERS, [LIST_FILE]: `${rows.join('\n')}\n` })
  expect(folder.cli('gate', '--json').json.checklists).toMatchObject([{ total: 1, unreadLines: [2, 3, 5] }])
  expect(folder.cli('gate').stdout).toContain('ux.md:2: This line and 2 more')
  expect(folder.cli('lint').stdout).toContain('unread-item')
})
