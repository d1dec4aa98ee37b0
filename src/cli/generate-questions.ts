import type { Question } from '../core/generate/tasks/questions'
import { ask } from './ask'

/** Asks the questions that have no answer yet. An empty answer takes the default. */
export async function askQuestions(questions: readonly Question[]): Promise<Record<string, string>> {
  const answers: Record<string, string> = {}
  for (const { id, question, options, custom } of questions.filter(({ isDefault }) => isDefault)) {
    const typed = await ask(
      `\n${question}\n  1) ${options[0].label} (default)\n  2) ${options[1].label}\n  or type: ${custom}\n> `,
    )
    answers[id] = options[Number(typed) - 1]?.value ?? typed
  }
  return answers
}
