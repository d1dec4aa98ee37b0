import { expect, it } from 'vitest'
import { parseYaml } from '../../../src/core/formats/yaml/parse'
import { reportOf } from '../../../src/core/model/errors'

function faultOf(text) {
  try {
    parseYaml('a.yaml', text)
  } catch (error) {
    const { line, message } = reportOf(error)
    return `${line}: ${message}`
  }
}

const doubling = Array.from({ length: 40 }, (_, i) => `k${i + 1}: &k${i + 1} [*k${i}, *k${i}]`).join('\n')

it.each([
  ['bad indentation', 'a: 1\nb: "x"\n  c: 2\n', /^3: This is not valid YAML/],
  ['tabs', 'a:\n\tb: 1\n', /^2: .*Tabs/],
  ['no-break spaces', 'a:\n\u00a0\u00a0b: 1\n', /^2: .*no-break/],
  ['merge markers', 'a: 1\n<<<<<<< HEAD\nb: 1\n=======\nb: 2\n>>>>>>> other\n', /^2: .*merge conflict/],
  ['a repeated key', 'a: 1\nb: 2\na: 3\n', /^3: .*line 1/],
  ['a second document', 'a: 1\n---\nb: 2\n', /^3: A second/],
  ['an alias inside its anchor', 'a: &x [*x]\n', /^1: .*anchor/],
  ['deep flow nesting', '['.repeat(1_000_000), /limit of 100 levels/],
  ['deep block nesting', '- '.repeat(1_000_000), /limit of 100 levels/],
  ['too many tasks', '- id: a\n'.repeat(100_002), /^100001: .*limit of 100000 tasks/],
  ['aliases that double', `k0: &k0 x\n${doubling}`, /aliases expand past/],
])('names the line and cause of %s', (_, text, fault) => {
  expect(faultOf(text)).toMatch(fault)
})

it('keeps the spelling of IDs', () => {
  expect(parseYaml('a.yaml', 'ids: [001, 1.10, 1e3, ~]').get('ids').wordings).toEqual(['001', '1.10', '1e3'])
})

it.each(['\n', '\r\n', '\r'])('counts lines that end in %j', (lineEnd) => {
  const root = parseYaml('a.yaml', ['---', '# note', 'a:', '  -', '    b: |', '      x', '', 'c: 1'].join(lineEnd))
  expect(root.get('a').items[0]?.passage()).toMatchObject({ line: 4, endLine: 6 })
  expect(root.get('a').items[0]?.get('b').path).toBe('a[0].b')
})

it('follows aliases and merges', () => {
  const root = parseYaml('a.yaml', 'base: &b {x: 1, y: 2}\nown:\n  <<: *b\n  y: 3\n')
  expect(root.get('own').wording).toBe('y: 3; x: 1')
})
