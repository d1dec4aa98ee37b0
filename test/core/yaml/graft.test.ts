import fc from 'fast-check'
import { expect, it } from 'vitest'
import { graft } from '../../../src/core/formats/yaml/graft'
import { parseYamlStream } from '../../../src/core/formats/yaml/parse'

const TEXT = `a: 1
list:
  - id: x # one
    note: |
      text

    inner:
    - p
    - q:
  # between
  - id: "y"
    more: [1, 2]
  -
    id: z
last:
- end
`
const PIECES = [
  '',
  'x',
  ' ',
  '  ',
  '\n',
  '\r',
  '\n  ',
  '\n    ',
  '- ',
  ': ',
  '"',
  '[',
  ']',
  '#',
  '|',
  '&a ',
  '*a',
  '\t',
  '\n...\n',
  '? ',
]

function parseAll(text, depth = 0) {
  try {
    return parseYamlStream('a.yaml', text, depth)[0]
  } catch {}
}

function shapeOf(node) {
  const { source, parent, fields, children, ...own } = node
  return [own, node.path, node.line, node.entries.map(({ key }) => key), children.map(shapeOf)]
}

it('gives the tree that parsing the whole text gives, or none', () => {
  let grafted = 0
  const texts = fc.constantFrom(TEXT, TEXT.trimEnd(), TEXT.replaceAll('\n', '\r\n'))
  const pieces = fc.array(fc.constantFrom(...PIECES), { maxLength: 4 })
  const position = fc.noBias(fc.nat(TEXT.length + 16))
  const property = fc.property(texts, position, fc.nat(6), pieces, (old, at, length, inserted) => {
    const text = old.slice(0, at) + inserted.join('') + old.slice(at + length)
    const tree = graft(parseAll(old), text, parseAll)
    if (!tree) return
    grafted++
    expect(shapeOf(tree)).toEqual(shapeOf(parseAll(text)))
  })
  fc.assert(property, { seed: 11, numRuns: 1500 })
  expect(grafted).toBeGreaterThan(100)
})
