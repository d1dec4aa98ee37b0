import type { Task } from '../../model/task'
import { atTask, labelOf } from '../findings'
import type { Finding, Rule } from '../rule'
import { type Step, stepOf } from './test-steps'

type Stage = Exclude<Step, 'other'>

const NAMES: Record<Stage, string> = {
  test: 'a test',
  red: 'a run that confirms RED',
  implement: 'an implementation',
  green: 'a run that confirms GREEN',
}
const NEXT: Record<Stage, Stage> = { test: 'red', red: 'implement', implement: 'green', green: 'test' }

/** Several tests may be written, and each seen to fail, before the code for them all. */
const follows = (stage: Stage, step: Stage) =>
  step === stage || step === NEXT[stage] || (stage === 'red' && step === 'test')

function* breaches(tasks: readonly Task[]): Iterable<Finding> {
  let stage = 'green' as Stage
  let last: Task | undefined
  for (const task of tasks) {
    const own = stepOf(task)
    // After RED, any work is the implementation, whatever its verb.
    const step: Step = own === 'other' && stage === 'red' ? 'implement' : own
    if (step === 'other') continue
    if (!follows(stage, step)) {
      yield atTask(task, `${labelOf(task)} is ${NAMES[step]}; expected ${NAMES[NEXT[stage]]} before it.`)
    }
    stage = step
    last = task
  }
  if (last && stage !== 'green')
    yield atTask(last, `${labelOf(last)} ends the last cycle; expected ${NAMES[NEXT[stage]]} after it.`)
}

export const testFirst: Rule = {
  id: 'test-first',
  severity: 'warning',
  summary: 'Test, RED, implement, GREEN is out of order or incomplete',
  *check({ feature: { tasks }, traits }) {
    if (!traits.testFirst) return
    const steps = tasks.map(stepOf)
    const first = tasks[steps.indexOf('implement')]
    const hasRuns = steps.includes('red') || steps.includes('green')
    if (hasRuns || (first && steps.includes('test'))) yield* breaches(tasks)
    else if (first)
      yield atTask(first, `No task writes a test; expected one, and a run that confirms RED, before ${labelOf(first)}.`)
  },
}
