import { readFileSync } from 'node:fs'
import { structuredPatch } from 'diff'
import { describe, expect, test } from 'vitest'
import { CATALOGUE, RULES } from '../../../src/core/rules'
import { SEVERITY_NOUNS } from '../../../src/core/rules/severities'
import { fixed, problemsIn } from './support'

const modules = import.meta.glob('./examples/*.ts', { eager: true, import: 'default' })
const EXAMPLES = Object.assign({}, ...Object.values(modules))

describe.each(RULES)('$id', ({ id }) => {
  test('reports its bad example, on a line of its files', () => {
    const { bad } = EXAMPLES[id]
    const problems = problemsIn(bad, id)
    expect(problems).not.toEqual([])
    for (const { file, line } of problems) expect(bad[file].split('\n')[line - 1]).toMatch(/\S/)
  })

  test('accepts its good example', () => {
    expect(problemsIn(EXAMPLES[id].good, id)).toEqual([])
  })
})

test.each([
  'duplicate-id',
  'self-dependency',
  'parallel-shared-file',
  'parallel-dependency',
  'missing-story-label',
  'prohibited-technology',
])('the fix of %s turns the bad example into the good one', (id) => {
  expect(fixed(EXAMPLES[id].bad, id)).toEqual(EXAMPLES[id].good)
})

function documented({ id }) {
  const { bad, good } = EXAMPLES[id]
  const [problem] = problemsIn(bad, id)
  const diffs = Object.keys(good).flatMap((file) => {
    const { hunks } = structuredPatch(file, file, bad[file] ?? '', good[file], '', '', { context: 2 })
    return hunks.flatMap((hunk) => [`@@ ${file}`, ...hunk.lines.map((line) => line.trimEnd())])
  })
  return [`## ${id}`, '', `> ${problem.message}`, '', '```diff', ...diffs, '```', ''].join('\n')
}

test('the page of examples shows these examples', async () => {
  const opening = [
    '# Lint rules by example',
    '',
    'For each rule of [rules.md](rules.md): its message, and a change that settles it. This page is made from the examples in',
    '`test/core/rules/examples`, which the tests run. Update it with `npx vitest run test/core/rules -u`.',
    '',
  ]
  await expect([...opening, ...RULES.map(documented)].join('\n')).toMatchFileSnapshot('../../../docs/rule-examples.md')
})

test('the tables in the manual list every rule as it is', () => {
  const rows = [
    ...readFileSync('docs/rules.md', 'utf8').matchAll(/^\| `([a-z-]+)` \| (error|warning|hint) \| (.*?) \|/gm),
  ]
  expect(rows.map((row) => row.slice(1))).toEqual(
    [...CATALOGUE.values()].map(({ id, severity, summary }) => [id, SEVERITY_NOUNS[severity], summary]),
  )
})
