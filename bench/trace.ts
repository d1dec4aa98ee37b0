// How often the wording alone finds a task that really cites the requirement. Needs SPECBOARD_CORPUS.
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { readDesign } from '../src/core/formats/design'
import type { Feature } from '../src/core/model/feature'
import { traceFeature } from '../src/core/trace'
import { Workspace } from '../src/engine/workspace'

const corpus = process.env.SPECBOARD_CORPUS
if (!corpus) throw new Error('Set SPECBOARD_CORPUS to a folder of <format>/<project> folders.')

const withoutIds = (text = '') => text.replace(/\b[A-Z][A-Z-]*\d+[a-z]?\b/g, '')

function withoutCitations(feature: Feature): Feature {
  return {
    ...feature,
    phases: [],
    tasks: feature.tasks.map((task) => ({ ...task, refs: [], story: null, group: null, text: withoutIds(task.text) })),
  }
}

const totals = { features: 0, cited: 0, guessed: 0, firstRight: 0, anyRight: 0 }
for (const family of ['speckit', 'specswarm', 'specimin', 'fase', 'autospec']) {
  for (const project of readdirSync(join(corpus, family))) {
    const workspace = new Workspace(join(corpus, family, project))
    for (const feature of workspace.features()) {
      const design = readDesign(workspace.files, feature)
      const cited = traceFeature(feature, design, []).requirements.filter(
        ({ kind, coverage }) => kind === 'functional' && coverage === 'direct',
      )
      const blind = traceFeature(withoutCitations(feature), design, []).requirements
      if (cited.length > 0) totals.features++
      for (const row of cited) {
        const guesses = blind.find(({ key }) => key === row.key)?.tasks.filter(({ via }) => via === 'likely') ?? []
        const isRight = guesses.map((guess) => row.tasks.some(({ key }) => key === guess.key))
        totals.cited++
        totals.guessed += Number(guesses.length > 0)
        totals.firstRight += Number(isRight[0] ?? false)
        totals.anyRight += Number(isRight.includes(true))
      }
    }
  }
}
console.table(totals)
