import type { Splice } from '../../model/edit'
import { lineEndAt } from '../../text/lines'
import type { YamlNode } from './node'
import { indented } from './render'

export type Cut = Omit<Splice, 'file'>

export const cut = (start: number, end = start, text = ''): Cut => ({ start, end, text })

/** Lines that go on from `offset`: the first one there, and the others indented to `column`. */
export function linesAt({ source }: YamlNode, offset: number, column: number, [first = '', ...rest]: string[]): string {
  return [first, ...indented(rest, column)].join(lineEndAt(source.text, offset))
}
