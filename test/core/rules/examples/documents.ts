import { example, lines, PLAN, SPEC, TASKS } from '../support'

const CART = '- [ ] T001 Keep the cart in src/cart.ts (FR-001)'
const REQUIREMENTS = lines('## Requirements', '', '- **FR-001**: Keep a cart', '- **FR-002**: Print a receipt')

export default {
  'uncovered-requirement': example({
    [SPEC]: REQUIREMENTS,
    [TASKS]: lines(`${CART}«|\n- [ ] T002 Drive the till in src/till.ts (FR-002)»`),
  }),
  'uncovered-entity': example({
    [SPEC]: lines('## Key Entities', '', '- **Gift Voucher**: A prepaid amount'),
    [TASKS]: lines('- [ ] T001 Create «Cart|Cart and GiftVoucher» in src/models.ts'),
  }),
  'uncovered-contract': example({
    [PLAN]: lines('# Plan'),
    'specs/001-shop/contracts/api.md': lines('## GET /cart', '', '## POST /refunds'),
    [TASKS]: lines('- [ ] T001 Serve GET /cart«| and POST /refunds» in src/routes.ts'),
  }),
  'unknown-requirement': example({
    [SPEC]: REQUIREMENTS,
    [TASKS]: lines(CART, '- [ ] T002 Drive the till in src/till.ts («FR-020|FR-002»)'),
  }),
  'open-clarification': example({
    [SPEC]: lines('- **FR-001**: Keep a cart for «[NEEDS CLARIFICATION: how long?]|30 days»'),
  }),
  'plan-gap': example({ [TASKS]: lines('- [ ] T001 «[PLAN GAP] |»Print a receipt«| in src/receipt.ts»') }),
  'template-placeholder': example({ [TASKS]: lines('# Tasks: «[FEATURE NAME]|Shop»', '', CART) }),
}
