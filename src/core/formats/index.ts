import type { FormatId } from '../model/feature'
import type { Format } from './format'

/** Where two formats find the same feature, the earlier one has it. */
export const FORMATS: readonly Format[] = []

export function formatOf({ format: id }: { format: FormatId }): Format {
  const format = FORMATS.find((candidate) => candidate.id === id)
  if (!format) throw new Error(`No format is registered as ${id}`)
  return format
}
