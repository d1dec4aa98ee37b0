import { FOLDER } from './samples'

const DOCUMENTS = {
  'spec.md': `# Feature Specification: Notes

**Created**: 2026-01-05
**Status**: Approved

### User Story 1 - Keep a note (Priority: P1)

As a writer, I want to save a note, so that I find it again.

**Acceptance Scenarios**:

1. **Given** an empty notebook, **When** I save, **Then** the note is listed

### User Story 2 - Share a note (Priority: P4)

People send notes to each other.

## Requirements

- **FR-001**: The app MUST store notes
- **FR-001**: The app MUST list notes: newest first

## Rollout

Beta users get it in March.
`,
  'plan.md': `# Implementation Plan: Notes

## Summary

A store and a list.

## Technical Context

**Language/Version**: Go 1.22
**Constraints**:
- Works offline
`,
  'research.md':
    '# Research\n\n## Storage\n\n**Decision**: Flat files\n**Rationale**: Easy to back up\n\nSQLite was slower.\n',
  'data-model.md': '# Data model\n\n## Entities\n\n### Notebook\n\n| Field | Type |\n|---|---|\n| id | uuid |\n',
  'quickstart.md': '# Quickstart\n\n```sh\ngo run .\n```\n',
  'contracts/api.yaml': 'openapi: 3.1.0\npaths:\n  /notes:\n    post:\n      summary: Save\n',
  'checklists/ux.md':
    '# UX\n\n## Clarity\n\n- [x] Is saving specified? [Clarity, Spec §FR-001]\n- [ ] Is sharing limited? [Gap]\n',
  'tasks.md': `# Tasks: Notes

## Phase 1: Setup

- [x] T001 Start the module in go.mod
- [ ] T002 Add a linter
  - **Status:** skipped

## Phase 2: User Story 1 - Keep a note

- [ ] T003 [P] [US1] Write tests for the store in store_test.go (depends on T001, T099)
- [ ] T003 [P] [US1] List notes in list.go

## Phase 3: User Story 2 - Share a note

- [ ] T004 [US2] Send a note in send.go (depends on T005)
- [ ] T005 [US2] Receive a note in receive.go (depends on T004)

## Dependencies

- US2 depends on US1
`,
}

/** A Spec Kit feature with every kind of document, and with faults that the schema forbids. */
export const MARKDOWN_FEATURE = Object.fromEntries(
  Object.entries(DOCUMENTS).map(([name, text]) => [`${FOLDER}/${name}`, text]),
)
