import { isMap, isNode, isScalar, LineCounter, type Pair, parseDocument } from 'yaml'
import type { Contract } from '../../../model/plan'
import { baseName } from '../../../text/paths'
import { isHidden } from '../scan'
import { isUnder, type Outline, passageOf, plain } from './outline'

const METHODS = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE']
const ENDPOINT = new RegExp(`\\b(${METHODS.join('|')})[\\s\`|]{1,6}(/[\\w/{}:.[\\]<>-]*)`)
const CONTRACT_SECTION = /contract|contrato|endpoints|\bapi\b|契约|契約|合约|контракт/i

/** Endpoints that head a section, a table row or a list item. In a plan, only those in a section about contracts. */
export function readEndpoints(outline: Outline, needsSection: boolean): Contract[] {
  const found = new Map<string, Contract>()
  for (const [index, line] of outline.lines.entries()) {
    const heading = outline.headingAt[index]
    if (isHidden(line) || (needsSection && !isUnder(heading, CONTRACT_SECTION))) continue
    const text = plain(line.content)
    const match = ENDPOINT.exec(text)
    const isHeading = heading?.line === line.number
    const opensLine = /^(?:(?:endpoint|route|url)\s*:)?[\s`]*$/i.test(text.slice(0, match?.index))
    if (!match || !(isHeading || opensLine || line.kind === 'table-row')) continue
    const name = `${match[1]} ${match[2]}`
    const passage = passageOf(outline, line.number, isHeading ? heading.endLine : line.number)
    if (isHeading || !found.has(name)) found.set(name, { ...passage, name })
  }
  return [...found.values()]
}

/** A Markdown contract is its endpoints, or else one contract under its title. */
export function readMarkdownContract(outline: Outline): Contract[] {
  const endpoints = readEndpoints(outline, false)
  if (endpoints.length > 0 || outline.lines.length === 0) return endpoints
  const title = outline.headings[0]?.title.replace(/^[^:：—]{0,30}(?:contracts?|contrato)[^:：—]{0,20}[:：—]\s*/i, '')
  return [{ ...passageOf(outline, 1, outline.lines.length), name: title || baseName(outline.file) }]
}

const pairsOf = (node: unknown): Pair[] => (isMap(node) ? node.items : [])
const keyOf = ({ key }: Pair) => (isScalar(key) ? String(key.value) : '')

/** The operations of an OpenAPI file, in YAML or JSON. Any other file is one contract under its own name. */
export function readOtherContract(file: string, text: string): Contract[] {
  const whole = [{ file, line: 1, endLine: 1, text, name: baseName(file) }]
  if (!/\.(?:ya?ml|json)$/i.test(file)) return whole
  const lineCounter = new LineCounter()
  const paths = parseDocument(text, { lineCounter, uniqueKeys: false }).get('paths', true)
  const operations = pairsOf(paths).flatMap((path) =>
    pairsOf(path.value).flatMap((operation) => {
      const method = keyOf(operation).toUpperCase()
      if (!METHODS.includes(method) || !isNode(operation.key)) return []
      const start = operation.key.range?.[0] ?? 0
      const end = (isNode(operation.value) && operation.value.range?.[1]) || start + 1
      const [line, endLine] = [lineCounter.linePos(start).line, lineCounter.linePos(end - 1).line]
      return [{ file, line, endLine, text: text.slice(start, end), name: `${method} ${keyOf(path)}` }]
    }),
  )
  return operations.length > 0 ? operations : whole
}
