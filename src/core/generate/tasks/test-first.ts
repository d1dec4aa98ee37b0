import { groupBy } from '../../graph/collect'
import type { WorkPhase } from './arrange'
import { isCapability, isFolder } from './kinds'
import { testPathOf } from './test-work'
import { shortened } from './text'
import { newWork, type Work } from './work'

/** Where a test goes that the plan does not name, and whether a person chose that place. */
export interface TestPlace {
  /** Absent for beside the code. */
  folder?: string
  isChosen: boolean
}

export function needsCycle({ kind, change, files }: Work): boolean {
  return (
    isCapability(kind) &&
    change !== 'delete' &&
    (files.length === 0 || !files.every((path) => /\.(?:md|json|ya?ml|s?css)$/.test(path)))
  )
}

/** The outcome of a scenario that describes the work, or else the first thing asked of it. */
function expectationOf({ scenarios, acceptance, serves }: Work): string {
  const outcome = scenarios[0]?.split(/\bthen\b:?/i)[1]
  return shortened(outcome ?? acceptance[0] ?? serves[0]?.text ?? '', 100)
}

function testOf(work: Work, planned: Work | undefined, { folder, isChosen }: TestPlace): Work {
  const subject = work.name || `“${shortened(work.said[0] ?? work.title, 80)}”`
  const expected = work.name && expectationOf(work)
  const code = work.files.findLast((path) => !isFolder(path) && !/\.s?css$/.test(path))
  return newWork({
    key: `${work.key}#test`,
    title: `Write test for ${subject}${expected && ` expecting “${expected}”`}`,
    kind: 'test',
    name: subject,
    source: planned?.source ?? work.source,
    files: planned?.files ?? (code ? [testPathOf(code, folder)] : []),
    refs: work.refs,
    tests: work,
    gap:
      planned || (code && isChosen)
        ? null
        : `The plan names no test file for ${subject}${code ? '; the path is a proposal' : ''}.`,
  })
}

function runOf(test: Work, step: 'red' | 'green', after: Work): Work {
  const outcome = step === 'red' ? 'RED' : 'GREEN'
  return newWork({
    key: test.key.replace(/#test$/, `#${step}`),
    title: `Run the test for ${test.name} and confirm ${outcome}`,
    kind: 'check',
    name: '',
    source: test.source,
    files: test.gap ? [] : test.files,
    needs: [after],
    isRun: true,
  })
}

/**
 * Puts test, RED and GREEN around every capability. A planned test opens the cycle of its subject, and one about
 * the whole opens the last cycle, since only that makes it pass.
 */
export function withCycles(phases: readonly WorkPhase[], place: TestPlace): WorkPhase[] {
  const works = phases.flatMap((phase) => phase.works)
  const cycles = new Set(works.filter(needsCycle))
  const last = [...cycles].at(-1)
  const tests = works.filter(({ kind }) => kind === 'test')
  const opening = groupBy(tests, (test) => (test.tests && cycles.has(test.tests) ? test.tests : last))
  const stepsOf = (work: Work): Work[] => {
    if (work.kind === 'test') return last ? [] : [work]
    if (!cycles.has(work)) return [work]
    const planned = opening.get(work) ?? []
    const own = planned.find((test) => test.tests === work && !test.gap)
    const test = testOf(work, own, place)
    const red = runOf(test, 'red', test)
    work.needs = [...work.needs, red]
    return [...planned.filter((other) => other !== own), test, red, work, runOf(test, 'green', work)]
  }
  return phases.map((phase) => ({ ...phase, works: phase.works.flatMap(stepsOf) }))
}
