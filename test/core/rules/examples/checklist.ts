import { LIST_FILE, SPEC, SPEC_FILE } from '../../../support/checklists'

const project = (...rows) => ({
  [SPEC_FILE]: SPEC,
  [LIST_FILE]: `# UX\n\n${rows.map((row) => `- [ ] ${row}\n`).join('')}`,
})
const numbered = (count) =>
  project(...Array.from({ length: count }, (_, n) => `CHK${n + 1} Is limit ${n} defined? [Gap]`))

export default {
  'checklist-tests-implementation': {
    bad: project('CHK001 Verify that the door opens [Spec §FR-001]'),
    good: project('CHK001 Is "displays correctly" defined in the spec? [Spec §FR-001]'),
  },
  'checklist-not-a-question': {
    bad: project('CHK001 The code length is defined [Spec §FR-002]'),
    good: project('Requirements are testable and unambiguous'),
  },
  'checklist-traceability': {
    bad: project('CHK001 Is the code length defined? [Clarity]'),
    good: project('CHK001 Is the code length defined? [Clarity, Spec §FR-002]', 'Scope is clearly bounded'),
  },
  'checklist-duplicate-id': {
    bad: project('CHK001 Is a limit defined? [Gap]', 'CHK001 Is a size defined? [Gap]'),
    good: numbered(2),
  },
  'checklist-skipped-id': {
    bad: project('CHK001 Is a limit defined? [Gap]', 'CHK003 Is a size defined? [Gap]'),
    good: project('CHK002 Is a limit defined? [Gap]', 'CHK001 Is a size defined? [Gap]'),
  },
  'checklist-unknown-reference': {
    bad: project('CHK001 Is a limit defined? [Spec §FR-042]'),
    good: project('CHK001 Is a limit defined? [Spec §FR-001..FR-003, Spec §US2]'),
  },
  'checklist-too-long': { bad: numbered(41), good: numbered(40) },
}
