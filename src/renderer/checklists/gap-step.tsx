import { useRef, useState } from 'react'
import type { ResultOf } from '../api/types'
import { Field, InlineText, Radio, submitOnEnter, TextArea } from '../ui'
import styles from './dialogs.module.css'

export type Gap = ResultOf<'checklists.gaps'>['gaps'][number]

interface Props {
  gap: Gap
  text: string
  onText(text: string): void
}

export function GapStep({ gap, text, onText }: Props) {
  const { options } = gap
  const [chosen, setChosen] = useState(0)
  const ownText = useRef('')
  const isOwn = chosen === options.length

  function choose(index: number) {
    if (isOwn) ownText.current = text
    setChosen(index)
    onText(options[index]?.text ?? ownText.current)
  }

  return (
    <>
      <dl className={styles.facts}>
        <dt>What is missing</dt>
        <dd>
          <InlineText text={gap.text} />
        </dd>
        <dt>Why it matters</dt>
        <dd>{gap.why}</dd>
      </dl>
      {options.length > 0 && (
        <fieldset className={styles.options}>
          <legend className={styles.legend}>Choose a requirement</legend>
          {[...options, { text: 'Write my own', tradeOff: '' }].map((option, index) => (
            <Radio
              key={option.text}
              name="option"
              className={styles.option}
              autoFocus={index === 0}
              checked={index === chosen}
              onChange={() => choose(index)}
            >
              {option.text}
              {option.tradeOff && <p className={styles.hint}>{option.tradeOff}</p>}
            </Radio>
          ))}
        </fieldset>
      )}
      <Field label="Requirement" hint="It is added to the spec with the next free ID, and the item is passed.">
        <TextArea
          autoFocus={options.length === 0}
          value={text}
          placeholder="The system MUST …"
          onChange={(event) => onText(event.target.value)}
          onKeyDown={submitOnEnter}
        />
      </Field>
    </>
  )
}
