export const TASKS_FILE = 'specs/001-lists/tasks.md'
export const SPEC_FILE = 'specs/001-lists/spec.md'

export const TASKS = `# Tasks: Shopping lists

## Phase 1: Setup

- [x] T001 Create the package in package.json
- [ ] T002 [P] Add the linter in lint/config.json

## Phase 2: User Story 1 - Keep a list (Priority: P1)

- [ ] T003 [US1] Store lists in src/lists.ts (FR-001)
  - Keep the order of items
- [ ] T004 [US1] Show a list in src/page.ts (depends on T003)
`

export const SPEC = `# Feature Specification: Shopping lists

## User Scenarios

### User Story 1 - Keep a list (Priority: P1)

**Acceptance Scenarios**:

1. **Given** an empty list, **When** milk is added, **Then** the list shows milk.

## Requirements

- **FR-001**: The system MUST keep a list between visits.
- **FR-002**: The system MUST print receipts on paper.
`

/** A small Spec Kit project. */
export const LISTS = { [TASKS_FILE]: TASKS, [SPEC_FILE]: SPEC }

export const ticked = (text, id) => text.replace(`[ ] ${id}`, `[x] ${id}`)

export const taskId = (number) => `T${String(number).padStart(3, '0')}`

/** A task list of `count` open tasks in one phase. */
export function openTasks(count) {
  const rows = Array.from({ length: count }, (_, index) => `- [ ] ${taskId(index + 1)} Write src/part${index}.ts\n`)
  return `# Tasks: Many\n\n## Phase 1: Work\n\n${rows.join('')}`
}
