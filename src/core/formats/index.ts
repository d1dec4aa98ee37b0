import type { FormatId } from '../model/feature'
import { autospec } from './autospec'
import { fase } from './fase'
import type { Format } from './format'
import { specimin } from './specimin'
import { speckit } from './speckit'
import { specswarm } from './specswarm'

/** Where two formats find the same feature, the earlier one has it. */
export const FORMATS: readonly Format[] = [autospec, speckit, specswarm, specimin, fase]

export function formatOf({ format: id }: { format: FormatId }): Format {
  const format = FORMATS.find((candidate) => candidate.id === id)
  if (!format) throw new Error(`No format is registered as ${id}`)
  return format
}
