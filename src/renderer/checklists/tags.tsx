import type { ChecklistItemValues } from '../../core/model/checklist'
import { Chip, type Tone } from '../ui'

const TONES = new Map<string, Tone>([
  ['Gap', 'warning'],
  ['Ambiguity', 'info'],
  ['Conflict', 'danger'],
  ['Assumption', 'accent'],
])

export function Tags({ dimension, markers, refs }: Omit<ChecklistItemValues, 'question'>) {
  return (
    <>
      {dimension && <Chip>{dimension}</Chip>}
      {[...new Set(markers)].map((marker) => (
        <Chip key={marker} tone={TONES.get(marker)}>
          {marker}
        </Chip>
      ))}
      {refs.length > 0 && (
        <span className="muted truncate">{refs.map((ref) => ref.replace(/^Spec\s+(?=§)/, '')).join(', ')}</span>
      )}
    </>
  )
}
