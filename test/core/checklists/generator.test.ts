import { describe, expect, test } from 'vitest'
import { filesOf } from '../../../src/core/files/draft'
import { readFeature } from '../../../src/core/formats/change-tasks'
import { discover } from '../../../src/core/formats/discover'
import { generateChecklist } from '../../../src/core/generate/checklist'
import { AREAS } from '../../../src/core/generate/checklist/topics'
import { FEATURE, SPEC, SPEC_FILE, specWith } from '../../support/checklists'

function generate(spec, request = {}, others = {}) {
  const draft = filesOf({ [SPEC_FILE]: spec, ...others })
  const feature = readFeature(draft, discover(draft).features[0])
  return generateChecklist(draft, feature, { domain: 'requirements', ...request }, '2025-01-02')
}

const ofKind = (kind, ...args: Parameters<typeof generate>) =>
  generate(...args).items.filter((item) => item.kind === kind)

test('a sound spec gets no item and no file', () => {
  expect(generate(SPEC)).toMatchObject({ items: [], files: [] })
})

describe.each([
  [
    'vague-term',
    specWith('The door MUST close quickly'),
    specWith('The door MUST close quickly, within 3 seconds'),
    ['FR-004'],
  ],
  [
    'no-number',
    specWith('The wall MUST meet its uptime target'),
    specWith('The wall MUST have 99% uptime'),
    ['FR-004'],
  ],
  [
    'open-clarification',
    specWith('Codes last [NEEDS CLARIFICATION: how long?]'),
    specWith('Codes last a week'),
    ['FR-004'],
  ],
  [
    'conflict',
    specWith('A correct code MUST open the door within 5 seconds'),
    specWith('A correct code MUST open the door within 2000 ms'),
    ['FR-001', 'FR-004'],
  ],
  [
    'duplicate',
    specWith('A courier can view the free lockers'),
    specWith('A courier can report a broken locker'),
    ['FR-003', 'FR-004'],
  ],
  [
    'no-rollback',
    specWith('System MUST charge the late fee to the card'),
    specWith('System MUST charge the late fee to the card', 'If the charge of a fee fails, the parcel stays'),
    ['FR-004'],
  ],
  [
    'dependency',
    specWith('Codes MUST go out by an SMS gateway'),
    specWith('Codes MUST go out by an SMS gateway', 'If the SMS gateway is unavailable, codes MUST be posted'),
    ['FR-004'],
  ],
  [
    'assumption',
    `${SPEC}\n## Assumptions\n\n- Every wall has power\n`,
    `${SPEC}\n## Assumptions\n\n- Every wall has power, as confirmed on site\n`,
    ['Assumptions'],
  ],
  ['open-edge-case', SPEC.replace(' The caretaker is called.', ''), SPEC, ['Edge Cases']],
  ['no-scenario', SPEC.replace(/^1\. \*\*Given\*\* a free.*/m, ''), SPEC, ['US2']],
  ['scenario-class', SPEC.replace('an error is shown', 'it beeps'), SPEC, []],
  ['id-scheme', SPEC.replace(/\*\*\w\w-\d+\*\*: /g, ''), SPEC, ['Functional Requirements', 'Success Criteria']],
])('%s', (kind, flawed, mended, cited) => {
  test('is raised with its reference, as a question in either language', () => {
    expect(ofKind(kind, flawed)).toMatchObject([
      { refs: cited.map((name) => `Spec §${name}`), text: expect.stringMatching(/\?$/) },
    ])
    expect(ofKind(kind, flawed, { lang: 'zh' })[0].text).toMatch(/是否.*？$/)
  })
  test('goes once the spec is mended', () => expect(ofKind(kind, mended)).toEqual([]))
})

test('the same thing said of two things is neither a conflict nor a duplicate', () => {
  const spec = specWith(
    'The north wall MUST hold at most 40 parcels per day',
    'The south wall MUST hold at most 60 parcels per day',
  )
  expect(generate(spec).items).toEqual([])
})

test('a principle is raised until the spec or the plan addresses it', () => {
  const constitution = {
    '.specify/memory/constitution.md':
      '# Rules\n\n## Core Principles\n\n### I. Wheelchair Reach\n\nEvery control MUST be in reach of a seated person.\n',
  }
  expect(ofKind('principle', SPEC, {}, constitution)).toMatchObject([{ refs: ['constitution.md §Wheelchair Reach'] }])
  expect(
    ofKind('principle', SPEC, {}, { ...constitution, [`${FEATURE}/plan.md`]: '# Plan\n\nWheelchair reach: met.\n' }),
  ).toEqual([])
})

test('many minor edge cases are merged, and a long list stops at the cap', () => {
  const cases = ['snow', 'fog', 'heat', 'dust', 'wind', 'hail', 'pollen'].map((word) => `- What about ${word}?\n`)
  expect(ofKind('open-edge-case', SPEC.replace('- What happens', `${cases.join('')}$&`))).toHaveLength(2)
  const vague = specWith(...Array.from({ length: 130 }, (_, n) => `Panel ${'abcdefgh'[n % 8]}${n} MUST be intuitive`))
  expect(generate(vague).count).toBe(40)
  expect(generate(vague, { depth: 'lightweight' }).count).toBe(12)
})

describe('domains', () => {
  const signIn = 'Caretakers MUST log in with a password'

  test('a topic is a gap only where it applies and the spec is silent', () => {
    const lockout = (spec) =>
      ofKind('topic', spec, { domain: 'security' }).filter(({ text }) => text.includes('failed sign-in'))
    expect(lockout(SPEC)).toEqual([])
    expect(lockout(specWith(signIn))).toMatchObject([{ markers: ['Gap'], refs: ['Spec §FR-004'] }])
    expect(lockout(specWith(signIn, 'A lockout MUST follow 5 wrong passwords'))).toEqual([])
  })

  test("a domain's list leaves out what concerns other domains", () => {
    const spec = specWith(signIn, 'The screen MUST be intuitive')
    expect(ofKind('vague-term', spec, { domain: 'ux' })).toHaveLength(1)
    expect(ofKind('vague-term', spec, { domain: 'security' })).toEqual([])
  })

  test('own words and must-have items are included, and name the file', () => {
    const { path, items } = generate(SPEC, {
      domain: '../Cold Storage',
      mustHave: ['Is vandalism covered?', 'free lockers'],
    })
    expect(path).toBe(`${FEATURE}/checklists/cold-storage.md`)
    expect(items.slice(0, 2)).toMatchObject([
      { text: 'Is vandalism covered?', markers: ['Gap'] },
      { refs: expect.arrayContaining(['Spec §FR-003']) },
    ])
  })

  test('every suggested text closes its own topic, in both languages', () => {
    const unclosed = AREAS.flatMap(({ topics }) => topics).flatMap(({ covered, suggestions }) =>
      suggestions.flatMap(({ text }) => [text.en, text.zh]).filter((text) => !covered.test(text)),
    )
    expect(unclosed).toEqual([])
  })
})

test('questions skip what is known, and follow-ups need two unclear classes', () => {
  const spec = specWith('The door MUST close quickly')
  expect(generate(spec).questions.map(({ field }) => field)).toContain('audience')
  expect(generate(spec, { domain: 'requirements for qa', depth: 'standard', focus: ['speed'] }).questions).toEqual([])
  expect(generate(SPEC.replace('an error is shown', 'it beeps')).followUps).toEqual([])
  const bare = SPEC.replace(/^2\. .*/m, '')
  expect(generate(bare).followUps.map(({ scenarioClass }) => scenarioClass)).toEqual(['alternate', 'exception'])
  expect(ofKind('scenario-class', bare, { exclude: ['alternate'] })).toHaveLength(1)
})

test('a Chinese spec gets Chinese items, and another language only checks of structure', () => {
  const chinese = generate('# 规格\n\n## 功能需求\n\n- **FR-001**: 系统必须快速打开柜门\n')
  expect(chinese.items).toContainEqual(
    expect.objectContaining({ text: expect.stringContaining('“快速”'), category: '需求清晰度' }),
  )
  const spanish = generate(
    '# Spec\n\n## Requisitos\n\n- **FR-001**: El sistema debe abrir la puerta de forma simple\n\n### Casos límite\n\n- ¿Qué pasa si nieva?\n',
  )
  expect(spanish).toMatchObject({ wordingChecked: false, notes: [expect.stringContaining('Wording was not checked')] })
  expect(spanish.items.map(({ kind }) => kind)).toEqual(['scenario-class', 'open-edge-case'])
})

test('figures conflict over an offer as over any other thing, but not when they are of different orders', () => {
  const offers = specWith('An offer MUST expire after 30 minutes', 'Unanswered offers MUST expire after 45 minutes')
  expect(ofKind('conflict', offers)).toHaveLength(1)
  const booking = specWith('A courier can reserve a locker for 14 days', 'A courier reserves a locker within 2 minutes')
  expect(ofKind('conflict', booking)).toEqual([])
})

test.each([
  ['A deposit is due for parcels above 500 EUR', 'Parcels above €900 need a deposit'],
  ['Search results come back in 2 seconds', 'A search takes no longer than 500 ms'],
])('"%s" conflicts with "%s"', (one, other) => {
  expect(ofKind('conflict', specWith(one, other))).toHaveLength(1)
})

test('an assumption is not validated by speaking of something verified', () => {
  expect(ofKind('assumption', `${SPEC}\n## Assumptions\n\n- Every resident has a verified phone\n`)).toHaveLength(1)
})

test("a domain's own list also goes by the plan's stack", () => {
  const plan = { [`${FEATURE}/plan.md`]: '# Plan\n\n## Technical Context\n\n**Project Type**: REST service\n' }
  expect(ofKind('topic', SPEC, { domain: 'api' })).toEqual([])
  expect(ofKind('topic', SPEC, { domain: 'api' }, plan)).toContainEqual(
    expect.objectContaining({ text: expect.stringContaining('error response'), refs: ['plan.md §Project Type'] }),
  )
})
