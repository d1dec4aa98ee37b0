import { Composer, type CST, Lexer, Parser } from 'yaml'
import { UserError } from '../../model/errors'
import { LIMITS } from '../../model/limits'
import { splitLines } from '../../text/lines'
import { graft } from './graft'
import { YamlNode, type YamlSource } from './node'
import { buildTree, invalidAt } from './tree'

/** Stops at the first token past the depth limit, before anything recurses. */
function* tokensOf(source: YamlSource, depth: number): Generator<CST.Token> {
  const parser = new Parser()
  // The library does not take a lone CR for a line end. Offsets stay as they are.
  for (const lexeme of new Lexer().lex(source.text.replace(/\r(?!\n)/g, '\n'))) {
    yield* parser.next(lexeme)
    // The stack also holds the document and the scalar being read.
    if (depth + parser.stack.length > LIMITS.yamlDepth + 2) {
      throw invalidAt(source, parser.offset, `The YAML is nested deeper than the limit of ${LIMITS.yamlDepth} levels.`)
    }
  }
  yield* parser.end()
}

/** Every document of a YAML stream. Throws a `UserError` with the line of the first fault. */
export function parseYamlStream(file: string, text: string, depth = 0): YamlNode[] {
  const source = { file, text, lines: splitLines(text) }
  const conflict = /^<{7}(?: |$)/m.exec(text)
  if (conflict) throw invalidAt(source, conflict.index, 'The file holds the markers of an unresolved merge conflict.')
  const roots: YamlNode[] = []
  // The library's own check for repeated keys takes quadratic time.
  for (const document of new Composer({ keepSourceTokens: true, uniqueKeys: false }).compose(
    tokensOf(source, depth),
    true,
  )) {
    const [error] = document.errors
    if (error) throw invalidAt(source, error.pos[0], `This is not valid YAML: ${error.message.replace(/\.$/, '')}.`)
    roots.push(buildTree(source, document.contents))
  }
  return roots
}

/** Parsing that many would take many seconds, so they are counted in the text. */
function refuseTooManyItems(file: string, text: string): void {
  const item = /^[ \t]*-[ \t{]+["']?id["']?:/gm
  let count = 0
  while (count <= LIMITS.tasks && item.test(text)) count++
  if (count <= LIMITS.tasks) return
  const message = `The file is over the limit of ${LIMITS.tasks} tasks or other items.`
  throw invalidAt({ file, text, lines: splitLines(text) }, item.lastIndex, message)
}

function parseDocument(file: string, text: string): YamlNode {
  refuseTooManyItems(file, text)
  const roots = parseYamlStream(file, text)
  const [root, second] = roots.filter((candidate) => !candidate.isNull)
  if (second) throw new UserError('invalid', 'A second YAML document starts here, and one is expected.', second.place)
  return root ?? new YamlNode({ file, text, lines: splitLines(text) }, null, '')
}

function parseChanged(earlier: YamlNode, text: string): YamlNode | undefined {
  return graft(earlier, text, (part, depth) => {
    try {
      return parseYamlStream(earlier.source.file, part, depth)[0]
    } catch (error) {
      // Parsing the whole file then gives the fault its line.
      if (error instanceof UserError) return undefined
      throw error
    }
  })
}

// One change reads a file, edits it, confirms the edit and reads it back, which is two texts parsed twice each.
const REMEMBERED = 4
let recent: YamlNode[] = []

/** The root of a file's one document, absent for an empty file. Throws a `UserError` with the line of a fault. */
export function parseYaml(file: string, text: string): YamlNode {
  const versions = recent.filter(({ source }) => source.file === file)
  const root =
    versions.find(({ source }) => source.text === text) ??
    (versions[0] && parseChanged(versions[0], text)) ??
    parseDocument(file, text)
  recent = [root, ...recent.filter((other) => other !== root)].slice(0, REMEMBERED)
  return root
}
