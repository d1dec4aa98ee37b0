import type { LintProblem } from '../core/rules/lint'

/** A feature's path with its problems. */
type Found = readonly [string, LintProblem[]]

/** Features share some files, such as the constitution, whose problems are listed once. */
export function listed(byFeature: Found[]) {
  const seen = new Set<string>()
  return byFeature.flatMap(([feature, problems]) =>
    problems
      .filter(({ file, key }) => !seen.has(file + key) && seen.add(file + key))
      .map(({ fix, ...problem }) => ({ ...problem, feature, ...(fix && { fix: { title: fix.title } }) })),
  )
}

export function reportOn(byFeature: Found[]) {
  const problems = listed(byFeature)
  const counts = { error: 0, warning: 0, info: 0 }
  for (const { severity } of problems) counts[severity]++
  return { problems, counts }
}
