import { expect, test } from 'vitest'
import { FEATURE, LIST, LIST_FILE, LOCKERS, SPEC, SPEC_FILE, specWith, YAML_LOCKERS } from '../../support/checklists'
import { openProject } from '../../support/project'

const feature = FEATURE
const largest = { feature, file: 'ux', item: 'CHK005', text: 'Parcels MUST weigh at most 20 kg' }

test("others' gaps get suggestions where the topic is known, and none that would be guesses", async () => {
  const { gaps } = await (await openProject(LOCKERS)).call('checklists.gaps', { feature })
  expect(gaps.map(({ id, options }) => [id, options.length])).toEqual([
    ['CHK003', 2],
    ['CHK005', 0],
  ])
})

test('accepting changes the spec and the checklist as one step of undo', async () => {
  const project = await openProject(LOCKERS)
  await project.call('checklists.resolveGap', largest)
  expect(project.read(SPEC_FILE)).toBe(specWith(largest.text))
  expect(project.read(LIST_FILE)).toBe(
    LIST.replace('[ ] CHK005', '[x] CHK005').replace('? [Gap]', '? [Gap, Spec §FR-004]'),
  )
  await expect(project.call('checklists.resolveGap', largest)).rejects.toThrow('not an open gap')
  await project.workspace.travel('undo')
  expect([project.read(SPEC_FILE), project.read(LIST_FILE)]).toEqual([SPEC, LIST])
})

test.each([
  [
    'headings',
    '## Requirements\n\n### FR-1: Doors\n\n- Doors must open\n\n## End\n',
    '- Doors must open\n\n### FR-2: Weigh at most 20 kg\n\n- TEXT\n\n## End',
  ],
  [
    'a table',
    '## Requirements\n\n| ID | Requirement | Rank |\n|---|---|---|\n| FR-01 | Doors must open | 1 |\n',
    '| 1 |\n| FR-02 | TEXT | |\n',
  ],
  ['a colon inside the bold', '## Requirements\r\n\r\n* **FR-007:** Doors must open', 'open\r\n* **FR-008:** TEXT'],
  ['titles inside the bold', '## Requirements\n\n- **FR-001 Doors**: They must open\n', 'open\n- **FR-002**: TEXT\n'],
  ['a dropped ID', '## Requirements\n\n- FR-001: Doors must open\n\nFR-002 was dropped.\n', 'open\n- FR-003: TEXT\n'],
  ['no IDs', '## Requirements\n\n1. Doors must open\n', 'open\n2. TEXT\n'],
  ['no requirements', 'A wall of lockers.\n', 'lockers.\n\n## Requirements\n\n- **FR-001**: TEXT\n'],
])('a requirement follows a spec with %s', async (_, body, expected) => {
  const project = await openProject({ ...LOCKERS, [SPEC_FILE]: body })
  await project.call('checklists.resolveGap', largest)
  expect(project.read(SPEC_FILE)).toContain(expected.replace('TEXT', largest.text))
})

test('a quality goes among the non-functional requirements, if there are any', async () => {
  const project = await openProject({
    ...LOCKERS,
    [SPEC_FILE]: `${SPEC}\n## Non-Functional Requirements\n\n- **NFR-001**: Doors MUST last 10 years\n`,
  })
  const { requirement } = await project.call('checklists.resolveGap', { ...largest, kind: 'non-functional' })
  expect(requirement.id).toBe('NFR-002')
})

const FLAWED = specWith(
  'Caretakers MUST log in with a password',
  'System MUST charge the late fee to the card',
  'Codes MUST go out by an SMS gateway',
).replace(' The caretaker is called.', '')

test.each([
  ['Markdown', { [SPEC_FILE]: FLAWED }],
  ['YAML', YAML_LOCKERS],
])('in %s, accepting a suggestion removes its gap from the next list', async (_, files) => {
  const project = await openProject(files)
  const request = { feature, domain: 'requirements', depth: 'comprehensive' } as const
  await project.call('checklists.generate', { ...request, write: true })
  const gaps = (await project.call('checklists.gaps', { feature })).gaps.filter(({ options }) => options.length > 0)
  expect(gaps.length).toBeGreaterThan(2)
  for (const { file, id } of gaps) await project.call('checklists.resolveGap', { feature, file, item: id, option: 1 })
  const { items } = await project.call('checklists.generate', { ...request, new: true })
  expect(items.filter((item) => gaps.some(({ text }) => text === item.text))).toEqual([])
  expect((await project.call('checklists.gate', { feature })).totals.passed).toBe(gaps.length)
})
