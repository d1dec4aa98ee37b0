import { useId } from 'react'
import { InlineText, Radio, SourceLink, TextInput } from '../ui'
import type { Draft } from './choices'
import styles from './generate.module.css'

interface QuestionProps {
  question: Draft['questions'][number]
  /** Absent for the default. */
  answer: string | undefined
  onAnswer(answer: string): void
}

function Question({ question, answer = question.options[0].value, onAnswer }: QuestionProps) {
  const name = useId()
  const isCustom = !question.options.some(({ value }) => value === answer)
  return (
    <fieldset className={styles.question}>
      <legend>
        <InlineText text={question.question} /> <SourceLink source={question} />
      </legend>
      {question.options.map(({ value, label }, index) => (
        <Radio key={value} name={name} checked={value === answer} onChange={() => onAnswer(value)}>
          {label} {index === 0 && <span className="muted">(default)</span>}
        </Radio>
      ))}
      <div className={styles.option}>
        <Radio name={name} aria-label="Your own answer" checked={isCustom} onChange={() => onAnswer('')} />
        <TextInput
          aria-label={question.custom}
          placeholder={question.custom}
          value={isCustom ? answer : ''}
          onChange={(event) => onAnswer(event.target.value)}
        />
      </div>
    </fieldset>
  )
}

interface Props {
  questions: Draft['questions']
  answers: Record<string, string>
  onChange(answers: Record<string, string>): void
}

export function Questions({ questions, answers, onChange }: Props) {
  return questions.map((question) => (
    <Question
      key={question.id}
      question={question}
      answer={answers[question.id]}
      onAnswer={(answer) => onChange({ ...answers, [question.id]: answer })}
    />
  ))
}
