import { expect, test } from 'vitest'
import { ReferenceIndex, splitReference } from '../../../src/core/checklists/references'
import { readSpec } from '../../../src/core/formats/markdown/design/spec'
import { SPEC } from '../../support/checklists'

const index = new ReferenceIndex(readSpec('spec.md', SPEC), SPEC)
const lineOf = (words) => SPEC.split('\n').findIndex((line) => line.includes(words)) + 1

test.each([
  ['Spec §FR-002', ['FR-002'], []],
  ['§FR-2', ['FR-002'], []],
  ['Spec §FR-001..FR-003', ['FR-001', 'FR-002', 'FR-003'], []],
  ['Spec §FR-001~003', ['FR-001', 'FR-002', 'FR-003'], []],
  ['Spec §FR-001/FR-003', ['FR-001', 'FR-003'], []],
  ['Spec §FR-001 vs Edge Cases', ['FR-001', '# Edge Cases'], []],
  ['Spec §US2', ['Story 2'], []],
  ['Spec §User Stories 1/2', ['Story 1', 'Story 2'], []],
  ['Spec §US1-AS2', ['a wrong code'], []],
  ['Spec Edge Cases', ['# Edge Cases'], []],
  ['Spec §Locker', ['**Locker**'], []],
  ['Spec §FR-003..FR-009', ['FR-003'], ['FR-009']],
  ['Spec §FR-042', [], ['FR-042']],
  ['Spec §US7', [], ['US-7']],
  ['Spec §Billing', [], ['Billing']],
])('%s', (reference, cited, missing) => {
  const found = index.resolve(splitReference(reference).place)
  expect(found.passages.map(({ line }) => line)).toEqual(cited.map(lineOf))
  expect(found.missing).toEqual(missing)
})
