import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { parse, stringify } from 'yaml'
import { YamlEditor } from '../../../src/core/formats/yaml/editor'
import { parseYaml } from '../../../src/core/formats/yaml/parse'
import { renderYaml } from '../../../src/core/formats/yaml/render'
import { applySplices } from '../../../src/core/text/splice'

function edited(text, change) {
  const editor = new YamlEditor(parseYaml('a.yaml', text))
  change(editor, editor.root)
  return applySplices(text, editor.splices())
}

describe('setting a value', () => {
  it.each([
    ['plain', 'a: old # why\nb: 1\n', 'new', 'a: new # why\nb: 1\n'],
    ['single quotes', "a: 'old'\n", "it's", "a: 'it''s'\n"],
    ['double quotes', 'a:   "old"', 'new', 'a:   "new"'],
    ['text that would read as something else', 'a: old\n', 'no', 'a: "no"\n'],
    ['text that would start a mapping', 'a: old\n', 'x: y # z', 'a: "x: y # z"\n'],
    ['an empty value', 'a:\nb: 1\n', 'new', 'a: "new"\nb: 1\n'],
    ['an empty value with a comment', 'a:  # why\n', 'new', 'a: "new"  # why\n'],
    ['an anchor that nothing uses', 'a: &x old\n', 'new', 'a: &x new\n'],
    ['an alias', 'b: &x 1\na: *x\n', 2, 'b: &x 1\na: 2\n'],
    ['a literal block', 'a: | # why\n    one\n    two\nb: 1\n', 'x\ny', 'a: | # why\n    x\n    y\nb: 1\n'],
    ['a folded block', 'a: >-\n  one\n  two\n\nb: 1\n', 'x', 'a: >-\n  x\n\nb: 1\n'],
    ['lines in place of one', 'a: old # why\r\nb: 1', 'x\ny', 'a: |- # why\r\n  x\r\n  y\r\nb: 1'],
    ['flow style', '{a: old, b: 1}', 'x, y', '{a: "x, y", b: 1}'],
    ['a missing key, without a final newline', 'b: 1\r\nc: 2', 3, 'b: 1\r\nc: 2\r\na: 3'],
    ['an inherited key', '<<: {a: 1}\nb: 1\n', 2, '<<: {a: 1}\nb: 1\na: 2\n'],
  ])('handles %s', (_, before, value, after) => {
    expect(edited(before, (editor, root) => editor.set(root, 'a', value))).toBe(after)
  })

  it('refuses a value that an alias shares', () => {
    expect(() => edited('a: &x 1\nb: *x\n', (editor, root) => editor.set(root, 'a', 2))).toThrow(/anchor/)
  })
})

describe('lists', () => {
  it.each([
    ['a: [x, y] # why\n', ['x', 'z', 'y'], 'a: [x, z, y] # why\n'],
    ["a: [ 'x','y' ]\n", ['y', 'z'], "a: [ 'y','z' ]\n"],
    ['a: [x]\n', [], 'a: []\n'],
    ['a: [\n  x, # why\n  y\n]\n', ['x'], 'a: [\n  x, # why\n  \n]\n'],
    ['a: # why\n- x\n- y\nb: 1', [], 'a: [] # why\nb: 1'],
    ['a:\n- x # one\n- y # two', ['w', 'x', 'z'], 'a:\n- w\n- x # one\n- z # two'],
    ['b:\n  a: [x]\na: []\n', ['z'], 'b:\n  a: [x]\na: [z]\n'],
    ['b:\n  a:\n  - x\na: []\n', ['z'], 'b:\n  a:\n  - x\na:\n- z\n'],
  ])('sets %j to %j', (before, texts, after) => {
    expect(edited(before, (editor, root) => editor.setTexts(root, 'a', texts))).toBe(after)
  })

  it('moves an item with its comments, to another depth', () => {
    const before = 'a:\n  - k: 1\n\n  # about two\n  - k: 2 # two\n    t: |\n      x\nb:\n- k: 3\n'
    const after = edited(before, (editor, root) => editor.move(root.get('a').items[1], root, 'b', 0))
    expect(after).toBe('a:\n  - k: 1\nb:\n# about two\n- k: 2 # two\n  t: |\n    x\n- k: 3\n')
  })

  it('leaves the comment above a removed item', () => {
    const after = edited('a:\n  # first\n  - x\n  - y\n', (editor, root) => editor.remove(root.get('a').items[0]))
    expect(after).toBe('a:\n  # first\n  - y\n')
  })
})

describe('any document', () => {
  const awkward = ['a: b', '# c', '- d', 'yes', '007', ' e', 'f\ng', 'h\n', '"', "'", '[i]', '*j', '中', '', '\u0085']
  const text = fc.oneof(fc.constantFrom(...awkward), fc.string({ maxLength: 90 }))
  const word = fc.stringMatching(/^[a-d]{1,2}$/)
  const value = fc.oneof(text, fc.nat(), fc.boolean(), fc.constant(null), fc.array(word, { maxLength: 3 }))
  const entry = fc.dictionary(fc.constantFrom('p', 'q', 'r'), value, { noNullPrototype: true })
  const data = fc.record({ a: fc.array(entry, { minLength: 1, maxLength: 3 }), b: fc.array(entry, { maxLength: 2 }) })
  const style = fc.record({
    indent: fc.constantFrom(2, 4),
    indentSeq: fc.boolean(),
    collectionStyle: fc.constantFrom('any', 'any', 'flow'),
    defaultStringType: fc.constantFrom('PLAIN', 'QUOTE_DOUBLE', 'QUOTE_SINGLE', 'BLOCK_FOLDED'),
    defaultKeyType: fc.constant('PLAIN'),
    lineEnd: fc.constantFrom('\n', '\r\n'),
    ending: fc.constantFrom('', '\n', '\n# end\n'),
  })
  const step = fc.record({
    kind: fc.nat(5),
    at: fc.nat(),
    to: fc.nat(),
    key: fc.constantFrom('p', 'q', 'r'),
    value,
    entry,
    words: fc.array(word, { maxLength: 4 }),
  })

  /** Makes one change both to plain data and through the editor. */
  function take({ kind, at, to, key, value, entry, words }, model, editor, root) {
    const index = at % model.a.length
    const node = root.get('a').items[index]
    if (kind === 0 || !node) {
      model.a.splice(to % (model.a.length + 1), 0, { ...entry })
      return editor.insert(root, 'a', entry, to % model.a.length)
    }
    if (kind === 1) {
      model.a[index][key] = value
      return editor.set(node, key, value)
    }
    if (kind === 2) {
      delete model.a[index][key]
      return editor.unset(node, key)
    }
    if (kind === 3) {
      model.a[index][key] = ['z', ...words]
      return editor.setTexts(node, key, ['z', ...words])
    }
    const [item] = model.a.splice(index, 1)
    if (kind === 4) return editor.remove(node)
    model.b.splice(to % (model.b.length + 1), 0, item)
    return editor.move(node, root, 'b', to % model.b.length)
  }

  // A block scalar keeps its own last line end.
  const trimmed = (tree) => JSON.parse(JSON.stringify(tree, (_, v) => (typeof v === 'string' ? v.trimEnd() : v)))

  it('reads as the same changes made to plain data, with its line ends kept', () => {
    const property = fc.property(data, style, fc.array(step, { maxLength: 6 }), (start, options, steps) => {
      const { lineEnd, ending, ...rest } = options
      let source = (stringify(start, rest as never).trimEnd() + ending).replaceAll('\n', lineEnd)
      fc.pre(source.includes('\n') && !/[|>]\d?\+|[|>][-+]?\d/.test(source))
      const model = parse(source)
      for (const next of steps) {
        source = edited(source, (editor, root) => take(next, model, editor, root))
        expect(trimmed(parse(source))).toEqual(trimmed(model))
      }
      expect(source.replaceAll(lineEnd, '')).not.toMatch(/[\r\n]/)
    })
    fc.assert(property, { seed: 3, numRuns: 300 })
  })

  it('is rendered so that YAML 1.1 and 1.2 read the same data', () => {
    const property = fc.property(data, (document) => {
      expect(parse(renderYaml(document))).toEqual(document)
      expect(parse(renderYaml(document), { version: '1.1' })).toEqual(document)
    })
    fc.assert(property, { seed: 3 })
  })
})
