import { expect, it } from 'vitest'
import { checkYamlSyntax, validateArtifact } from '../../../src/core/formats/autospec/validate'
import { CHECKLIST, PLAN, SPEC, TASKS } from './samples'

const ANALYSIS = `analysis: {branch: a, timestamp: 2026-01-05T00:00:00Z}
findings:
  - {id: COV-001, category: coverage, severity: HIGH, location: spec.yaml, summary: No task}
summary: {overall_status: WARN}
`
const CONSTITUTION = `constitution: {project_name: Notes, version: 1.0.0}
principles:
  - {id: PRIN-001, name: Small, priority: MUST, description: Keep it small, category: quality}
`
const VALID = {
  spec: SPEC,
  plan: PLAN,
  tasks: TASKS,
  checklist: CHECKLIST,
  analysis: ANALYSIS,
  constitution: CONSTITUTION,
}
const ears = (fields) => `${SPEC}ears_requirements:\n  - {id: EARS-001, ${fields}}\n`
const UBIQUITOUS = 'pattern: ubiquitous, text: The app shall save, test_type: invariant'
const risk = (fields) => `${PLAN}risks:\n  - {risk: Loss, likelihood: low, ${fields}}\n`

it.each(Object.entries(VALID))('accepts a %s, and tells its type from its text', (type, text) => {
  expect(validateArtifact('any.yaml', text)).toEqual({ type, valid: true, problems: [] })
})

it.each([
  ['spec', SPEC.replace('"P1"', '"urgent"'), ['error invalid-value user_stories[0].priority:9']],
  ['spec', SPEC.replace('feature:', 'spec:'), ['warning older-shape spec:1']],
  ['spec', SPEC.replace('as_a', 'description'), ['warning older-shape user_stories[0].description:10']],
  ['spec', SPEC.replace('as_a', 'who'), ['error missing-field user_stories[0].as_a:7']],
  ['spec', `${SPEC}_meta: {version: 2.0.0}\n`, ['warning schema-version _meta.version:31']],
  ['spec', ears(UBIQUITOUS), []],
  ['spec', ears(UBIQUITOUS).replace('FR-001', 'EARS-001'), ['error duplicate-id ears_requirements[0].id:32']],
  ['spec', ears(UBIQUITOUS).replace('EARS-001', 'EARS-1'), ['error invalid-id ears_requirements[0].id:32']],
  [
    'spec',
    ears('pattern: event-driven, text: When saved it shall list, trigger: x, test_type: property'),
    ['error missing-field ears_requirements[0].expected:32'],
  ],
  [
    'spec',
    ears('pattern: state-driven, text: While off it shall wait, test_type: state-machine'),
    ['error missing-field ears_requirements[0].state:32'],
  ],
  [
    'spec',
    ears('pattern: unwanted, text: If full it shall warn, test_type: exception'),
    ['error missing-field ears_requirements[0].condition:32'],
  ],
  [
    'spec',
    ears('pattern: optional, text: It syncs, feature: sync, test_type: feature-flag'),
    ['warning ears-pattern ears_requirements[0].text:32'],
  ],
  ['plan', risk('impact: high'), ['warning unmitigated-risk risks[0].mitigation:24']],
  ['plan', risk('impact: huge, id: R1'), ['error invalid-id risks[0].id:24', 'error invalid-value risks[0].impact:24']],
  ['plan', '- a\n', ['error wrong-type :1']],
  ['plan', '# nothing\n', ['error empty-file :1']],
  ['tasks', TASKS.replace('parallel: true', 'parallel: "yes"'), ['error wrong-type phases[1].tasks[0].parallel:32']],
  ['tasks', TASKS.replace('["T001"]', '["T009"]'), ['error invalid-reference phases[1].tasks[0].dependencies[0]:35']],
  ['tasks', TASKS.replace('["T001"]', '["T002"]'), ['error invalid-reference phases[1].tasks[0].dependencies[0]:35']],
  ['tasks', TASKS.replace('["T001"]', '["T003"]'), ['error circular-dependency phases[1].tasks[0].dependencies:35']],
  ['tasks', TASKS.replace('[2]', '[7]'), ['warning invalid-reference dependencies.phase_order[0].blocks[0]:54']],
  ['tasks', TASKS.replace('owner: platform', `notes: ${'字'.repeat(1000)}`), []],
  [
    'tasks',
    TASKS.replace('owner: platform', `notes: ${'x'.repeat(1001)}`),
    ['error notes-too-long phases[0].tasks[0].notes:18'],
  ],
  ['checklist', CHECKLIST.replace('"pending"', '"done"'), ['error invalid-value categories[1].items[0].status:27']],
  ['checklist', CHECKLIST.replace('domain', 'title'), ['warning older-shape checklist:1']],
  ['analysis', ANALYSIS.replace('HIGH', 'high'), ['error invalid-value findings[0].severity:3']],
  ['constitution', CONSTITUTION.replace('priority: MUST, ', ''), ['error missing-field principles[0].priority:3']],
])('checks %s, case %#', (type, text, expected) => {
  const { valid, problems } = validateArtifact('any.yaml', text, type as never)
  expect(problems.map(({ severity, rule, field, line }) => `${severity} ${rule} ${field}:${line}`)).toEqual(expected)
  expect(valid).toBe(!expected.some((problem) => problem.startsWith('error')))
})

it('checks syntax alone, in any number of documents', () => {
  expect(checkYamlSyntax('a.yaml', 'a: 1\n---\n- b\n')).toEqual([])
  expect(checkYamlSyntax('a.yaml', 'a: 1\n---\nb: [\n')).toMatchObject([{ severity: 'error', line: 3 }])
})
