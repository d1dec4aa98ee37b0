import { setImmediate as nextTurn } from 'node:timers/promises'
import * as z from 'zod'
import { formatOf } from '../../core/formats'
import { gateOf, readChecklists } from '../../core/formats/checklists'
import { readDocuments } from '../../core/formats/design'
import { buildGraph, outsideOf } from '../../core/graph'
import { documentsOf, type Feature } from '../../core/model/feature'
import { sameId } from '../../core/model/ids'
import { isFinished, type Task } from '../../core/model/task'
import { type Hit, searchablesOf } from '../../core/project/search'
import { standingOf } from '../../core/project/stages'
import { placeholderIn } from '../../core/rules/documents/placeholders'
import { matcherOf } from '../../core/text/match'
import { baseName, parentOf } from '../../core/text/paths'
import { derivedFromFeature } from '../derived'
import type { Workspace } from '../workspace'
import { featureInput, noInput, operation } from './define'

const SHOWN_READY = 3
const HITS_OF_A_KIND = 15

/** One or two placeholders are slips, which lint reports, unless they are a tenth of the document. */
function isUnfilled(text: string): boolean {
  const lines = text.split('\n').filter((line) => line.trim())
  return lines.filter((line) => line.includes('[') && placeholderIn(line)).length > Math.min(2, lines.length / 10)
}

/** A feature that is one file has no folder to keep a plan in, and its spec serves as one. */
function withPlan(feature: Feature): Feature {
  const [spec] = documentsOf(feature, 'spec')
  if (spec === undefined || !feature.path.endsWith('.md')) return feature
  return { ...feature, documents: [...feature.documents, { file: spec, role: 'plan' }] }
}

const progress = derivedFromFeature((files, feature) => {
  const gate = gateOf(readChecklists(files, feature))
  const documents = readDocuments(files, feature, 'spec', 'plan')
  const isTemplate = (file: string) => documents.some((document) => document.file === file && isUnfilled(document.text))
  return { ...standingOf(withPlan(feature), gate, isTemplate), gate: { passed: gate.passed, totals: gate.totals } }
})

const searchables = derivedFromFeature(searchablesOf)

const briefly = ({ key, id, title }: Task) => ({ key, id, title })

function summarise(workspace: Workspace, feature: Feature, readAll: () => Feature[]) {
  const { ready } = buildGraph(feature, formatOf(feature).traits, outsideOf(feature, readAll))
  const firstOpen = feature.tasks.find((task) => !isFinished(task))
  return {
    path: feature.path,
    ...progress(workspace, feature),
    firstOpen: firstOpen ? briefly(firstOpen) : null,
    readyCount: ready.length,
    ready: ready.slice(0, SHOWN_READY).map(briefly),
    doing: feature.tasks
      .filter(({ status }) => status === 'doing')
      .slice(0, SHOWN_READY)
      .map(briefly),
  }
}

export const feature = operation({
  summary: 'Where a feature stands, from spec to implementation, and its next step.',
  input: featureInput,
  run: ({ workspace }, input) => summarise(workspace, workspace.feature(input.feature), () => workspace.features()),
})

export const all = operation({
  summary: 'The same for every feature.',
  input: noInput,
  run({ workspace }) {
    const features = workspace.features()
    return { features: features.map((each) => summarise(workspace, each, () => features)) }
  },
})

export const startDocument = operation({
  summary: "Write a feature's missing spec or plan from its format's template. A file that exists stays as it is.",
  input: featureInput.extend({ role: z.enum(['spec', 'plan']) }),
  async run({ workspace }, { feature: wanted, role }) {
    const { path, name, title, project, format } = workspace.feature(wanted)
    const starter = await formatOf({ format }).loadStarter()
    const number = Number(/\d+/.exec(name)?.[0] ?? 0)
    const about = { project, root: parentOf(path), number, name: baseName(path), title, description: title }
    return workspace.change({ label: `Start the ${role}` }, (draft) => {
      const { creations } = starter.newFeature(draft, { ...about, now: new Date() })
      const creation = creations.find(({ file }) => baseName(file).startsWith(`${role}.`)) ?? creations[0]
      if (creation && draft.read(creation.file) === null) draft.apply([creation])
      return { file: creation?.file ?? path }
    })
  },
})

export const search = operation({
  summary: 'Find tasks, requirements and checklist items in all features.',
  input: z.object({ query: z.string(), near: z.string().optional().describe('The feature to look in first') }),
  async run({ workspace }, { query, near }) {
    const matches = matcherOf(query)
    const found: Record<Hit['kind'], Hit[]> = { task: [], requirement: [], item: [] }
    const features = workspace.features().sort((a, b) => Number(b.path === near) - Number(a.path === near))
    for (const each of features) {
      for (const hit of searchables(workspace, each))
        if (matches(`${hit.id} ${hit.text} ${hit.keywords ?? ''}`)) found[hit.kind].push(hit)
      // The first search reads every spec, and the window must not wait for that.
      await nextTurn()
    }
    const isNamed = (hit: Hit) => Number(sameId(hit.id, query.trim()))
    const best = Object.values(found).flatMap((hits) =>
      hits.sort((a, b) => isNamed(b) - isNamed(a)).slice(0, HITS_OF_A_KIND),
    )
    return { hits: best.sort((a, b) => isNamed(b) - isNamed(a)) }
  },
})
