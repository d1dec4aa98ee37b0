import { expect } from '@playwright/test'

export const TASKS_FILE = 'specs/001-seed-library/tasks.md'

export const TASKS = `# Tasks: Seed library

## Phase 1: Setup

**Purpose**: Have somewhere to work

- [x] T001 Create the project in \`package.json\`
- [ ] T002 [P] Add a linter in \`biome.json\`
  - Keep the default rules
- [ ] T003 [P] Add a test runner in \`vitest.config.ts\`

**Checkpoint**: The empty project builds

## Phase 2: User Story 1 - Borrow seeds (Priority: P1)

**Goal**: A member takes a packet home

### Models

- [ ] T004 [US1] Model a packet in \`src/packet.ts\`
- [ ] T005 [US1] Model a loan in \`src/loan.ts\` (depends on T004)

### Screens

- [ ] T006 [US1] Show the shelf in \`src/shelf.tsx\`

## Phase 3: User Story 2 - Return seeds (Priority: P2)

- [ ] T007 [US2] Record a harvest in \`src/harvest.ts\`
`

export const SEED_LIBRARY = { [TASKS_FILE]: TASKS }

export const card = (page, id) => page.locator(`[data-task="${id}"]`)
export const tick = (page, id) => page.getByRole('checkbox', { name: id })
export const inspector = (page) => page.getByRole('complementary', { name: 'Inspector' })

export const shownIds = (scope) => scope.locator('[data-task]').evaluateAll((cards) => cards.map((c) => c.dataset.task))
export const idsIn = (text) => [...text.matchAll(/^- \[.\] (T\d+)/gm)].map(([, id]) => id)

/** Presses a card and carries it to the upper or lower part of a target, without letting go. */
export async function carry(page, id, target, side = 'before') {
  await card(page, id).hover()
  await page.mouse.down()
  const { x, y, width, height } = await target.boundingBox()
  await page.mouse.move(x + width / 2, y + height * (side === 'before' ? 0.2 : 0.8), { steps: 4 })
}

export async function expectFile(project, text, file = TASKS_FILE) {
  await expect.poll(() => project.read(file)).toBe(text)
}
