import { filesOf } from '../../../src/core/files/draft'
import { readFeature } from '../../../src/core/formats/change-tasks'
import { discover } from '../../../src/core/formats/discover'
import { fixProblems } from '../../../src/core/rules/fix'
import { lint, readContext } from '../../../src/core/rules/lint'

export const SPEC = 'specs/001-shop/spec.md'
export const PLAN = 'specs/001-shop/plan.md'
export const TASKS = 'specs/001-shop/tasks.md'

export const lines = (...rows) => `${rows.join('\n')}\n`

const contextIn = (draft) => readContext(draft, readFeature(draft, discover(draft).features[0]))

/** The first feature among these files. */
export const contextOf = (files) => contextIn(filesOf(files))

export const problemsIn = (files, rule?) => lint(contextOf(files)).filter((problem) => !rule || problem.rule === rule)

/** The files with one rule's problems fixed, or all. */
export function fixed(files, rule?) {
  const draft = filesOf(files)
  fixProblems(draft, () => contextIn(draft), rule && new Set(problemsIn(files, rule).map(({ key }) => key)))
  return Object.fromEntries(Object.keys(files).map((file) => [file, draft.read(file)]))
}

/** An example from files in which `«bad|good»` marks what differs. */
export function example(files) {
  const side = (group) =>
    Object.fromEntries(
      Object.entries<string>(files).map(([file, text]) => [file, text.replace(/«([^»]*?)\|([^»|]*)»/g, group)]),
    )
  return { bad: side('$1'), good: side('$2') }
}
