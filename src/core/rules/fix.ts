import type { Draft } from '../files/draft'
import { formatOf } from '../formats'
import type { Edit, Splice } from '../model/edit'
import { UserError } from '../model/errors'
import { type Feature, UNREADABLE_FILE } from '../model/feature'
import { type LintProblem, lint } from './lint'
import type { Fix, LintContext } from './rule'

/** Fixes that touch the same line take turns. Real files need two or three. */
const MOST_ROUNDS = 10

function editsOf(fix: Fix, { files, feature }: LintContext): Edit[] {
  try {
    return 'edits' in fix ? fix.edits : formatOf(feature).edit(files, feature, fix.change, new Date())
  } catch (error) {
    if (error instanceof UserError) return []
    throw error
  }
}

const isSplice = (edit: Edit): edit is Splice => 'start' in edit

/** Applies every fix that stays clear of those before it, and returns their problems. */
function applyRound(draft: Draft, context: LintContext, problems: readonly LintProblem[]): LintProblem[] {
  const taken = new Map<string, Uint8Array>()
  const offsetsOf = ({ file, start, end }: Splice) => {
    const offsets = taken.get(file) ?? new Uint8Array((draft.read(file) ?? '').length + 1)
    taken.set(file, offsets)
    return offsets.subarray(start, end + 1)
  }
  const applied = problems.flatMap((problem) => {
    const edits = problem.fix ? editsOf(problem.fix, context) : []
    const spans = edits.filter(isSplice).map(offsetsOf)
    if (edits.length === 0 || spans.some((span) => span.includes(1))) return []
    for (const span of spans) span.fill(1)
    return { problem, edits }
  })
  draft.apply(applied.flatMap(({ edits }) => edits))
  return applied.map(({ problem }) => problem)
}

const brokenCount = ({ problems }: Feature) => problems.filter(({ rule }) => rule === UNREADABLE_FILE).length

/** Fixes the problems with these keys in the draft, or else all that have a fix. `read` reads the draft anew. */
export function fixProblems(draft: Draft, read: () => LintContext, keys?: ReadonlySet<string>) {
  const fixed = new Map<string, LintProblem>()
  let context = read()
  let problems = lint(context)
  const { feature } = context
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const applied = applyRound(
      draft,
      context,
      problems.filter(({ key }) => (keys?.has(key) ?? true) && !fixed.has(key)),
    )
    if (applied.length === 0) break
    for (const problem of applied) fixed.set(problem.key, problem)
    context = read()
    if (context.feature.tasks.length !== feature.tasks.length || brokenCount(context.feature) > brokenCount(feature)) {
      throw new UserError('refused', 'A fix would alter how the rest of the file reads. Nothing was written.', {
        file: applied[0]?.file,
      })
    }
    problems = lint(context)
  }
  return { fixed: [...fixed.values()], problems }
}
