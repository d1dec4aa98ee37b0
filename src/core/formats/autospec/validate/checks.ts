import type { Problem } from '../../../model/problem'
import type { YamlNode } from '../../yaml/node'
import { problemAt } from '../artifact'

/** Looks at a value that is there and is not null. */
export type Check = (node: YamlNode) => Problem[]

export const error = (node: YamlNode, rule: string, message: string) => [problemAt(node, rule, 'error', message)]
export const warning = (node: YamlNode, rule: string, message: string) => [problemAt(node, rule, 'warning', message)]

function describe(node: YamlNode): string {
  if (node.isCollection) return node.kind === 'map' ? 'a mapping' : 'a list'
  return node.isNull ? 'nothing' : JSON.stringify(typeof node.value === 'string' ? node.text.slice(0, 60) : node.value)
}

function ofType(expected: string, fits: (node: YamlNode) => boolean, inside: Check = () => []): Check {
  return (node) =>
    fits(node)
      ? inside(node)
      : error(
          node,
          'wrong-type',
          `Wrong type for ${node.path || 'the document'}: expected ${expected}, found ${describe(node)}.`,
        )
}

const anything: Check = () => []
export const text = ofType('text', (node) => !node.isCollection)
export const integer = ofType('a whole number', (node) => Number.isInteger(node.value))
export const boolean = ofType('true or false', (node) => typeof node.value === 'boolean')

export function oneOf(...values: readonly string[]): Check {
  const message = (node: YamlNode) =>
    `Invalid value for ${node.path}: expected one of ${values.join(', ')}, found ${describe(node)}.`
  return (node) => (values.includes(node.text) ? [] : error(node, 'invalid-value', message(node)))
}

export function shapedLike(pattern: RegExp, shape: string): Check {
  const message = (node: YamlNode) => `Invalid ID format for ${node.path}: expected ${shape}, found ${describe(node)}.`
  return (node) => (pattern.test(node.text) ? [] : error(node, 'invalid-id', message(node)))
}

/** The same check, for what real files often get wrong without harm. */
export function advised(check: Check): Check {
  return (node) => check(node).map((problem) => ({ ...problem, severity: 'warning' }))
}

export function required(map: YamlNode, ...keys: string[]): Problem[] {
  return keys
    .map((key) => map.get(key))
    .filter((node) => node.isNull || (!node.isCollection && !node.text.trim()))
    .flatMap((node) => error(node, 'missing-field', `Missing required field: ${node.path}.`))
}

export function list(item: Check = anything): Check {
  return ofType(
    'a list',
    (node) => node.kind === 'list',
    (node) => node.items.flatMap(item),
  )
}

/** A key that ends in `?` is optional, and keys that are not named are free. `rules` see the whole mapping. */
export function map(fields: Record<string, Check> = {}, ...rules: Check[]): Check {
  const checkField = (node: YamlNode, [name, check]: [string, Check]) => {
    const key = name.replace('?', '')
    const missing = key === name ? required(node, key) : []
    return missing.length > 0 || node.get(key).isNull ? missing : check(node.get(key))
  }
  const entries = Object.entries(fields)
  return ofType(
    'a mapping',
    (node) => node.kind === 'map',
    (node) => entries.flatMap((field) => checkField(node, field)).concat(rules.flatMap((rule) => rule(node))),
  )
}

export function uniqueIds(entries: readonly YamlNode[], key = 'id'): Problem[] {
  const first = new Map<string, YamlNode>()
  return entries.flatMap((entry) => {
    const id = entry.get(key)
    const earlier = first.get(id.text)
    if (earlier)
      return error(id, 'duplicate-id', `Duplicate ${key} ${id.text} in ${id.path}: it is also on line ${earlier.line}.`)
    if (id.text) first.set(id.text, id)
    return []
  })
}

export const olderShape = (node: YamlNode, message: string) => warning(node, 'older-shape', message)
