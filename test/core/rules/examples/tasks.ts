import { example, lines, SPEC, TASKS } from '../support'

const list = (...rows) => example({ [TASKS]: lines('## Phase 1: Setup', '', ...rows) })
const CART = '- [ ] T001 Create the cart in src/cart.ts'
const STORY_PHASE = '## Phase 2: User Story 1 - Pay (Priority: P1)'
const STORIES = lines(
  '### User Story 1 - Pay (Priority: P1)',
  '',
  '**Independent Test**: Pay for one book.',
  '',
  '### User Story 2 - Return a parcel (Priority: P2)',
  '',
)

export default {
  'duplicate-id': list(CART, '- [ ] «T001|T002» Create the till in src/till.ts'),
  'malformed-id': list(CART, '- [ ] «T2|T002» Create the till in src/till.ts'),
  'duplicate-requirement': example({
    [SPEC]: lines('- **FR-001**: Keep a cart', '- **«FR-001|FR-002»**: Print a receipt'),
  }),
  'unknown-dependency': list(CART, '- [ ] T002 Create the till in src/till.ts (depends on «T009|T001»)'),
  'self-dependency': list(CART, '- [ ] T002 Create the till in src/till.ts (depends on T001«, T002|»)'),
  'circular-dependency': list(
    `${CART}« (depends on T002)|»`,
    '- [ ] T002 Create the till in src/till.ts (depends on T001)',
  ),
  'done-before-dependency': list(
    '- [« |x»] T001 Create the cart in src/cart.ts',
    '- [x] T002 Create the till in src/till.ts (depends on T001)',
  ),
  'parallel-shared-file': list(
    '- [ ] T001 [P] Create the cart in src/cart.ts',
    '- [ ] T002 «[P] |»Add totals in src/cart.ts',
  ),
  'parallel-dependency': list(
    '- [ ] T001 [P] Create the cart in src/cart.ts',
    '- [ ] T002 «[P] |»Create the till in src/till.ts (depends on T001)',
  ),
  'no-file-path': list('- [ ] T001 Create the cart«| in src/cart.ts»'),
  'too-many-files': list('- [ ] T001 Create src/cart.ts, src/till.ts«, src/tax.ts|» and src/receipt.ts'),
  'missing-story-label': list(
    CART,
    '',
    STORY_PHASE,
    '',
    '- [ ] T002 [US1] Take cards in src/card.ts',
    '- [ ] T003 «|[US1] »Take cash in src/cash.ts',
  ),
  'misplaced-story-label': list(
    '- [ ] T001 «[US1] |»Create the cart in src/cart.ts',
    '',
    STORY_PHASE,
    '',
    '- [ ] T002 [US1] Take cards in src/card.ts',
  ),
  'story-without-tasks': example({
    [SPEC]: STORIES,
    [TASKS]: lines('- [ ] T001 [US1] Take cards in src/card.ts«|\n- [ ] T002 [US2] Print a label in src/label.ts»'),
  }),
  'story-without-test': example({ [SPEC]: `${STORIES}«|**Independent Test**: Send one book back.\n»` }),
}
