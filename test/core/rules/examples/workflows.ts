import { example, lines } from '../support'

const STACK = lines(
  '## Core Technologies',
  '',
  '- **Zustand 5**',
  '',
  '## Prohibited Technologies',
  '',
  '- ❌ **Redux** → Use: Zustand',
)
const swarm = (files) => example({ '.specswarm/tech-stack.md': STACK, ...files })
const SWARM_TASKS = '.specswarm/features/001-shop/tasks.md'

const FIELDS = {
  commit: '  - **Commit:** `feat(cart): add the cart`',
  acceptance: '  - **Acceptance:** An empty cart costs 0',
  revert: '  - **Revert:** SAFE — nothing uses it yet',
  review: '  - **Review:**\n    - [ ] Sums are whole cents',
}

function fase(fields, plan = '') {
  const task = lines(
    '## Phase 1: Setup',
    '',
    '- [ ] TASK-F0-001 Create the cart | `src/cart.ts`',
    ...Object.values({ ...FIELDS, ...fields }),
  )
  const { bad, good } = example({ 'task/TASK-FASE-0.md': task, ...(plan && { 'plan/fases/FASE-0.md': plan }) })
  const withoutGap = (files) => ({
    ...files,
    'task/TASK-FASE-0.md': files['task/TASK-FASE-0.md'].replace(/\n\n(?= {2}-|$)/, '\n'),
  })
  return { bad: withoutGap(bad), good }
}

const lacking = (field) => fase({ [field]: `«|${FIELDS[field]}»` })

export default {
  'test-first': example({
    '.specimin/plans/001-shop/implementation.md': lines(
      '## Phase 1: Cart',
      '',
      '- [ ] T001 Write test for totals in test/cart_test.exs«|\n- [ ] T002 Run test and confirm RED»',
      '- [ ] T003 Implement totals in lib/cart.ex',
      '- [ ] T004 Run test and confirm GREEN',
    ),
  }),
  'missing-commit-message': lacking('commit'),
  'missing-acceptance': lacking('acceptance'),
  'missing-revert-class': lacking('revert'),
  'missing-review-checks': lacking('review'),
  'unconventional-commit': fase({ commit: '  - **Commit:** `«Added|feat(cart): add» the cart`' }),
  'uncovered-criterion': fase(
    { acceptance: `${FIELDS.acceptance}«|, and a receipt lists each book»` },
    lines('# FASE-0: Shop', '', '## Success Criteria', '', '- [ ] A receipt lists each book'),
  ),
  'uncovered-invariant': fase(
    { refs: '  - **Refs:** FASE-0«|, INV-PAY-001»' },
    lines(
      '# FASE-0: Shop',
      '',
      '## Applicable Invariants',
      '',
      '- **INV-PAY-001**: A refund never exceeds the payment',
    ),
  ),
  'prohibited-technology': swarm({
    [SWARM_TASKS]: lines('- [ ] T001 Keep the cart in a «Redux|Zustand» store in src/cart.ts'),
  }),
  'unapproved-technology': swarm({
    [SWARM_TASKS]: lines('- [ ] T001 Keep the cart in «Redis|Zustand» in src/cart.ts'),
  }),
  'stack-conflict': swarm({
    '.specswarm/features/001-shop/plan.md': lines(
      '## Tech Stack Compliance Report',
      '',
      '### ⚠️ Conflicting Technologies',
      '',
      '**Your choice**: «_[A or B]_|Zustand»',
    ),
  }),
}
