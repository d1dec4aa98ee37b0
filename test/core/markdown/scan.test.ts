import fc from 'fast-check'
import { remark } from 'remark'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import { expect, test } from 'vitest'
import { scan } from '../../../src/core/formats/markdown/scan'
import { cellsOf } from '../../../src/core/formats/markdown/table'
import { lines } from './board'

const kinds = (...rows: string[]) => scan(lines(...rows)).map((line) => line.kind)
const boxes = (...rows: string[]) => scan(lines(...rows)).flatMap((line) => (line.box ? line.content : []))

test('a fence that is left open ends at the next heading or checkbox', () => {
  expect(boxes('```sh', 'npm test', '', '- [ ] one', '', '```js', '- [ ] no', '```', '- [ ] two')).toEqual([
    'one',
    'two',
  ])
  expect(kinds('```', 'code', '', '## Next')).toEqual(['fence', 'fence', 'blank', 'heading'])
})

test('bare marks after a fence that is left open still pair up', () => {
  expect(boxes('```sh', 'make', '', '- [ ] one', '', '```', '- no', '```', '', '- [ ] two')).toEqual(['one', 'two'])
})

test('a stray mark at the end does not open an earlier example', () => {
  expect(boxes('```', '# Example', '- [ ] no', '```', '', '- [ ] one', '```')).toEqual(['one'])
})

test('a fence quoted in a fence stays inside it', () => {
  expect(boxes('```markdown', '```sh', 'make', '```', '', '- [ ] no', '```', '- [ ] one')).toEqual(['one'])
})

test('a comment that is never closed, and two rules, hide nothing', () => {
  expect(boxes('<!-- note', '- [ ] one')).toEqual(['one'])
  expect(boxes('---', 'Note: this', '- [ ] one', '---')).toEqual(['one'])
})

test('cells keep their escaped bars and know their place', () => {
  const text = '| a \\| b |  | c'
  const cells = cellsOf(scan(text)[0])
  expect(cells.map(({ start, end }) => text.slice(start, end))).toEqual(['a \\| b', '', 'c'])
})

const LOOKALIKES = ['- [ ] T900 example', '## Phase 9', '| a | b |', 'text', '', '* [x] done']
const hidden = fc.array(fc.constantFrom(...LOOKALIKES), { maxLength: 4 })
const item = fc
  .tuple(fc.constantFrom('-', '*', '+', '1.', '2)'), fc.constantFrom('[ ] ', '[x] ', '[X] ', '', '[P] ', '[x](a) '))
  .map(([bullet, box]) => ({ row: `${bullet} ${box}words`, margin: ' '.repeat(bullet.length + 1) }))
const block = fc.oneof(
  fc.constantFrom(['# One'], ['### Two ##'], ['#no'], ['Title', '====='], ['Title', '---'], ['***'], ['a `<!--` b']),
  fc.constant(['| ID | Task |', '|:--|--|', '| T1 | - [ ] no |']),
  fc
    .tuple(fc.constantFrom('```', '~~~', '````'), fc.constantFrom('', 'md'), hidden)
    .map(([marks, language, body]) => [marks + language, ...body, marks]),
  hidden.map((body) => ['````', '```', ...body, '~~~', '````']),
  hidden.map((body) => ['<!--', ...body, '-->']),
  fc.array(item, { minLength: 1, maxLength: 3 }).map((items) => items.map(({ row }) => row)),
  item.map(({ row, margin }) => [row, `${margin}wrapped`, `${margin}- [x] nested`]),
  fc
    .tuple(item, hidden)
    .map(([{ row, margin }, body]) => [row, ...['```', ...body, '```'].map((line) => margin + line)]),
)

test('headings, checkboxes and table rows are those that remark finds', () => {
  const parser = remark().use(remarkGfm).use(remarkFrontmatter)
  const property = fc.property(
    fc.boolean(),
    fc.array(block, { maxLength: 8 }),
    fc.constantFrom('\n', '\r\n'),
    (hasFrontMatter, blocks, lineEnd) => {
      const text = [...(hasFrontMatter ? [['---', 'a: 1', '# note', '---']] : []), ...blocks]
        .flatMap((rows) => [...rows, ''])
        .join(lineEnd)
      const marksOf = (node) => {
        const own = {
          heading: `h${node.depth}`,
          tableRow: 'row',
          listItem: node.checked === null ? '' : `${node.checked}`,
        }[node.type]
        return [...(own ? [`${node.position.start.line} ${own}`] : []), ...(node.children ?? []).flatMap(marksOf)]
      }
      const scanned = scan(text).flatMap(({ number, level, kind, box }) => {
        const own = level ? `h${level}` : kind === 'table-row' ? 'row' : box && `${box.mark !== ' '}`
        return own ? `${number} ${own}` : []
      })
      expect(scanned).toEqual(marksOf(parser.parse(text)))
    },
  )
  fc.assert(property, { seed: 3, numRuns: 300 })
})
