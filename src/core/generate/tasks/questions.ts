import type { Source } from '../../model/source'

const MOST_QUESTIONS = 5

export interface Option {
  value: string
  label: string
}

export interface Question extends Source {
  /** The same in every run, so that an answer can be given by it. */
  id: string
  question: string
  /** The first is the default. */
  options: [Option, Option]
  /** What an answer in the person's own words should be. */
  custom: string
  /** An option's value, or the person's own words. */
  answer: string
  isDefault: boolean
}

/** Collects the questions as planning meets them. Past the fifth, defaults are taken without asking. */
export class Interview {
  readonly questions: Question[] = []

  constructor(private readonly answers: Readonly<Record<string, string>>) {}

  ask({ file, line }: Source, question: Omit<Question, keyof Source | 'answer' | 'isDefault'>): string {
    const fallback = question.options[0].value
    if (this.questions.length === MOST_QUESTIONS) return fallback
    const given = Object.hasOwn(this.answers, question.id) ? this.answers[question.id]?.trim() : ''
    this.questions.push({ ...question, file, line, answer: given || fallback, isDefault: !given })
    return given || fallback
  }
}

/** A custom answer's words, which choose files by any part of their paths. */
export function isChosen(answer: string, path: string): boolean {
  return answer.split(/[\s,]+/).some((part) => part && path.includes(part))
}
