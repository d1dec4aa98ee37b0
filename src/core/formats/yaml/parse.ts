import { Composer, type CST, Lexer, Parser } from 'yaml'
import { UserError } from '../../model/errors'
import { LIMITS } from '../../model/limits'
import { splitLines } from '../../text/lines'
import { YamlNode, type YamlSource } from './node'
import { buildTree, invalidAt } from './tree'

/** Stops at the first token past the depth limit, before anything recurses. */
function* tokensOf(source: YamlSource): Generator<CST.Token> {
  const parser = new Parser()
  // The library does not take a lone CR for a line end. Offsets stay as they are.
  for (const lexeme of new Lexer().lex(source.text.replace(/\r(?!\n)/g, '\n'))) {
    yield* parser.next(lexeme)
    // The stack also holds the document and the scalar being read.
    if (parser.stack.length > LIMITS.yamlDepth + 2) {
      throw invalidAt(source, parser.offset, `The YAML is nested deeper than the limit of ${LIMITS.yamlDepth} levels.`)
    }
  }
  yield* parser.end()
}

/** Every document of a YAML stream. Throws a `UserError` with the line of the first fault. */
export function parseYamlStream(file: string, text: string): YamlNode[] {
  const source = { file, text, lines: splitLines(text) }
  const conflict = /^<{7}(?: |$)/m.exec(text)
  if (conflict) throw invalidAt(source, conflict.index, 'The file holds the markers of an unresolved merge conflict.')
  const roots: YamlNode[] = []
  // The library's own check for repeated keys takes quadratic time.
  for (const document of new Composer({ keepSourceTokens: true, uniqueKeys: false }).compose(tokensOf(source), true)) {
    const [error] = document.errors
    if (error) throw invalidAt(source, error.pos[0], `This is not valid YAML: ${error.message.replace(/\.$/, '')}.`)
    roots.push(buildTree(source, document.contents))
  }
  return roots
}

function parseDocument(file: string, text: string): YamlNode {
  const roots = parseYamlStream(file, text)
  const [root, second] = roots.filter((candidate) => !candidate.isNull)
  if (second) throw new UserError('invalid', 'A second YAML document starts here, and one is expected.', second.place)
  return root ?? new YamlNode({ file, text, lines: splitLines(text) }, null, '')
}

// One change reads a file, edits it, confirms the edit and reads it back, which is two texts parsed twice each.
const REMEMBERED = 4
let recent: YamlNode[] = []

/** The root of a file's one document, absent for an empty file. Throws a `UserError` with the line of a fault. */
export function parseYaml(file: string, text: string): YamlNode {
  const root = recent.find(({ source }) => source.file === file && source.text === text) ?? parseDocument(file, text)
  recent = [root, ...recent.filter((other) => other !== root)].slice(0, REMEMBERED)
  return root
}
