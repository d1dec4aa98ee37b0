import type { Files } from '../files/files'
import { formatOf } from '../formats'
import { readChecklists } from '../formats/checklists'
import { readDesign } from '../formats/design'
import { buildGraph, type Graph } from '../graph'
import { type Feature, UNREADABLE_FILE } from '../model/feature'
import { stableKeys } from '../model/keys'
import type { Problem } from '../model/problem'
import { traceFeature } from '../trace'
import { readConfig } from './config'
import { formatProblems } from './format-rules'
import { CATALOGUE, RULES } from './index'
import type { Fix, LintContext } from './rule'
import { SEVERITIES } from './severities'

export interface LintProblem extends Omit<Problem, 'fix'> {
  /** Unique in the feature, and the same after edits elsewhere in the file. */
  key: string
  fix?: Fix
}

function byGravityAndPlace(a: Omit<Problem, 'fix'>, b: Omit<Problem, 'fix'>): number {
  const byPlace = a.file === b.file ? a.line - b.line : a.file < b.file ? -1 : 1
  return SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity) || byPlace
}

export function readContext(files: Files, feature: Feature): LintContext {
  const { traits } = formatOf(feature)
  const design = readDesign(files, feature)
  const checklists = readChecklists(files, feature)
  let graph: Graph | undefined
  return {
    files,
    feature,
    traits,
    design,
    checklists,
    trace: traceFeature(feature, design, checklists),
    // The costliest part, and tracing has no use for it.
    get graph() {
      graph ??= buildGraph(feature, traits)
      return graph
    },
  }
}

/** Errors first, then warnings and hints, each in the order of the files. */
export function lint(context: LintContext): LintProblem[] {
  const config = readConfig(context.files, context.feature.project, new Set(CATALOGUE.keys()))
  const found: Omit<LintProblem, 'key'>[] = formatProblems(context)
  // What a rule sees in half a file, as during a merge conflict, would be a false alarm.
  const broken = new Set(found.filter(({ rule }) => rule === UNREADABLE_FILE).map(({ file }) => file))
  for (const rule of RULES.filter(({ id }) => config.levels.get(id) !== 'off')) {
    for (const { severity = rule.severity, ...finding } of rule.check(context)) {
      if (!broken.has(finding.file)) found.push({ rule: rule.id, severity, ...finding })
    }
  }
  const problems = found
    .flatMap((problem) => {
      const severity = config.levels.get(problem.rule) ?? problem.severity
      return severity === 'off' ? [] : { ...problem, severity }
    })
    .concat(config.problems)
    .sort(byGravityAndPlace)
  const keys = stableKeys(
    problems.map(({ rule, file, taskKey, message }) => ({ id: '', title: [rule, file, taskKey, message].join('\n') })),
  )
  return problems.map((problem, index) => ({ ...problem, key: problem.rule + keys[index] }))
}
