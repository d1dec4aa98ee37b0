import { useState } from 'react'
import { DEFAULT_FORMAT, type FormatId } from '../../core/model/feature'
import { useOperation } from '../store'
import { Field, Select } from '../ui'

/** A choice of format that starts at the project's own. */
export function useFormatField(preferred?: FormatId) {
  const { data } = useOperation('project.formats', {})
  const [chosen, setChosen] = useState<FormatId>()
  const format = chosen ?? preferred ?? data?.inUse ?? undefined
  const options = data?.formats.map(({ id, label }) => ({ value: id, label })) ?? []
  const field = (
    <Field label="Format">
      <Select<FormatId> value={format ?? DEFAULT_FORMAT} options={options} onChange={setChosen} />
    </Field>
  )
  return { format, field }
}
