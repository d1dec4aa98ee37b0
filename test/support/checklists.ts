export const FEATURE = 'specs/001-lockers'
export const SPEC_FILE = `${FEATURE}/spec.md`
export const LIST_FILE = `${FEATURE}/checklists/ux.md`

/** Has nothing for a detector to find. */
export const SPEC = `# Feature Specification: Parcel lockers

## User Scenarios

### User Story 1 - Collect a parcel (Priority: P1)

A resident opens a locker with a code.

**Acceptance Scenarios**:

1. **Given** a parcel in a locker, **When** the resident types the code, **Then** the door opens
2. **Given** a wrong code, **When** it is typed, **Then** an error is shown and the resident can retry or cancel

### User Story 2 - Leave a parcel (Priority: P2)

A courier leaves a parcel.

**Acceptance Scenarios**:

1. **Given** a free locker, **When** the courier scans a parcel, **Then** its door opens

### Edge Cases

- What happens when a door jams? The caretaker is called.

## Requirements

### Functional Requirements

- **FR-001**: System MUST open the door within 2 seconds of a correct code
- **FR-002**: System MUST give each parcel a code of 6 digits
- **FR-003**: Couriers MUST be able to see which lockers are free

### Key Entities

- **Locker**: A box with a door

## Success Criteria

- **SC-001**: 95% of residents collect a parcel unaided
`

export const LIST = `# UX Checklist: Parcel lockers

**Purpose**: Review the wording

## Requirement Completeness

- [ ] CHK001 - Is the length of a code specified? [Completeness, Spec §FR-002]
- [x] CHK002 - Is the time to open a door
  given as a number? [Measurability, Spec §FR-001..FR-002]
- [ ] CHK003 - Are rate limiting thresholds defined? [Completeness, Gap]

## Scenario Coverage

- [ ] CHK004 - Is the courier's path complete? [Coverage, Spec §US2]
  - No scenario for a full wall
- [ ] CHK005 - Is the largest parcel specified? [Gap]

## Notes

\`\`\`
- [ ] CHK999 - An example
\`\`\`
`

export const LOCKERS = { [SPEC_FILE]: SPEC, [LIST_FILE]: LIST }

export const YAML_SPEC = `feature:
  branch: "001-lockers"
  created: "2025-01-01"

user_stories:
  - id: "US-001"
    title: "Collect a parcel"
    priority: "P1"
    as_a: "resident"
    i_want: "to open a locker with a code"
    so_that: "I get my parcel"

requirements:
  functional:
    - id: "FR-001"
      description: "The system MUST open the door quickly"
    - id: "FR-002"
      description: "The system MUST charge the card of the resident for a late parcel"
`

export const YAML_LOCKERS = { [`${FEATURE}/spec.yaml`]: YAML_SPEC }

/** The spec with these requirements added, from FR-004 on. */
export function specWith(...requirements) {
  const rows = requirements.map((text, index) => `- **FR-00${4 + index}**: ${text}\n`)
  return SPEC.replace('\n### Key Entities', `${rows.join('')}\n### Key Entities`)
}
