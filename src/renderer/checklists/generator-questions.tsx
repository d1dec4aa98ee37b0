import type { InputOf, ResultOf } from '../api/types'
import { Checkbox, Radio } from '../ui'
import styles from './dialogs.module.css'

export type Answers = Pick<InputOf<'checklists.generate'>, 'focus' | 'depth' | 'audience' | 'exclude'>
type Asked = Pick<ResultOf<'checklists.generate'>, 'questions' | 'followUps'>

interface Props extends Asked {
  answers: Answers
  onChange(answers: Answers): void
}

function toggled<Value>(values: Value[], value: Value, isOn: boolean): Value[] {
  return isOn ? [...values, value] : values.filter((other) => other !== value)
}

export function labelOf(value: string): string {
  return ['ux', 'api', 'qa'].includes(value)
    ? value.toUpperCase()
    : value.charAt(0).toUpperCase() + value.slice(1).replace('-', ' ')
}

export function GeneratorQuestions({ questions, followUps, answers, onChange }: Props) {
  const { exclude = [] } = answers
  return (
    <>
      {questions.map(({ field, text, options, defaults }) => {
        const chosen = [answers[field] ?? defaults].flat()
        const choose = (value: string, isOn: boolean) => {
          const answer = field === 'focus' ? toggled(chosen, value, isOn) : value
          if (answer.length > 0) onChange({ ...answers, [field]: answer })
        }
        const Answer = field === 'focus' ? Checkbox : Radio
        return (
          <fieldset key={field} className={styles.question}>
            <legend className={styles.legend}>{text}</legend>
            {options.map(({ value, hint }) => (
              <Answer
                key={value}
                name={field}
                checked={chosen.includes(value)}
                onChange={(isOn) => choose(value, isOn)}
              >
                {labelOf(value)} <span className={styles.hint}>{hint}</span>
              </Answer>
            ))}
          </fieldset>
        )
      })}
      {followUps.map(({ scenarioClass, text }) => (
        <fieldset key={scenarioClass} className={styles.question}>
          <legend className={styles.legend}>{text}</legend>
          <Checkbox
            checked={!exclude.includes(scenarioClass)}
            onChange={(isInScope) => onChange({ ...answers, exclude: toggled(exclude, scenarioClass, !isInScope) })}
          >
            Yes, ask about them
          </Checkbox>
        </fieldset>
      ))}
    </>
  )
}
