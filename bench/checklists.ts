// Plants one defect at a time in real specs and counts how often the default checklist cites it.
// The detectors were corrected against all three sets of wordings, so only a new set shows how they generalise.
//   SPECBOARD_CORPUS=<folder of projects> npm run bench -- checklists [first] [second] [third] [removals] [--misses | --lists]
import { Draft } from '../src/core/files/draft'
import { readFeatureSpec } from '../src/core/formats/design'
import { generateChecklist } from '../src/core/generate/checklist'
import type { Feature } from '../src/core/model/feature'
import { Workspace } from '../src/engine/workspace'
import { FIRST } from './checklists/first-wordings'
import { KINDS, type Planted, REMOVALS, REQUIREMENT_ROW, type Wordings } from './checklists/plant'
import { SECOND } from './checklists/second-wordings'
import { THIRD } from './checklists/third-wordings'

const corpus = process.env.SPECBOARD_CORPUS
if (!corpus) throw new Error('Set SPECBOARD_CORPUS to a folder of projects.')
const workspace = new Workspace(corpus)

const SPECS_PER_WORDING = 3
const CONSTITUTION = 'planted/constitution.md'

const generate = (draft: Draft, feature: Feature) =>
  generateChecklist(draft, feature, { domain: 'requirements', new: true }, '2000-01-01')

const hosts = workspace.features().flatMap((feature) => {
  const spec = readFeatureSpec(workspace.files, feature)
  if (!spec) return []
  const untouched = generate(new Draft(workspace.files), feature)
  return [{ feature, spec, text: workspace.files.read(spec.file) ?? '', untouched }]
})
const plantable = hosts.filter(({ text, untouched }) => untouched.wordingChecked && REQUIREMENT_ROW.test(text))

function itemsAfter({ feature, spec }: (typeof hosts)[number], planted: Pick<Planted, 'spec' | 'constitution'>) {
  const draft = new Draft(workspace.files)
  draft.write(spec.file, planted.spec)
  if (!planted.constitution) return generate(draft, feature).items
  draft.write(CONSTITUTION, planted.constitution)
  return generate(draft, {
    ...feature,
    documents: [{ file: CONSTITUTION, role: 'constitution' }, ...feature.documents],
  }).items
}

function measure(wordings: Wordings) {
  let turn = 0
  return Object.entries(KINDS).map(([kind, { plant, foundBy }]) => {
    const trials = (['en', 'zh'] as const).flatMap((language) => {
      const specs = plantable.filter(({ untouched }) => untouched.lang === language)
      return (wordings[kind]?.[language] ?? []).flatMap((wording) =>
        Array.from({ length: Math.min(SPECS_PER_WORDING, specs.length) }).flatMap(() => {
          const host = specs[turn++ % specs.length]
          if (!host) return []
          const planted = plant(host.text, host.spec, wording)
          const isFound = itemsAfter(host, planted).some(
            (item) =>
              foundBy.includes(item.kind) &&
              item.text.includes(planted.quote ?? '') &&
              planted.cites.every((name) => item.refs.some((ref) => ref.endsWith(name))),
          )
          if (!isFound && process.argv.includes('--misses')) console.log(`${kind}: ${wording} (${host.feature.name})`)
          return [isFound]
        }),
      )
    })
    return { kind, trials }
  })
}

function measureRemovals() {
  return Object.entries(REMOVALS).map(([kind, { remove, foundBy, asks }]) => ({
    kind,
    trials: plantable.map((host) =>
      itemsAfter(host, { spec: remove(host.text, host.spec) }).some(
        (item) => item.kind === foundBy && asks.test(item.text),
      ),
    ),
  }))
}

function report(title: string, results: { kind: string; trials: boolean[] }[]): void {
  console.log(`\n${title}`)
  for (const { kind, trials } of [...results, { kind: 'all', trials: results.flatMap((result) => result.trials) }]) {
    const found = trials.filter(Boolean).length
    console.log(
      `  ${kind.padEnd(24)} ${`${found}/${trials.length}`.padStart(8)}  ${((100 * found) / trials.length).toFixed(1)}%`,
    )
  }
}

if (process.argv.includes('--lists')) {
  for (const { feature, untouched } of hosts) {
    console.log(
      `\n${feature.path} (${untouched.wordingChecked ? untouched.lang : 'structure only'}; ${untouched.focus.join(', ')})`,
    )
    for (const { kind, text } of untouched.items) console.log(`  ${kind}: ${text}`)
  }
} else {
  console.log(`${plantable.length} of ${hosts.length} specs can take planted defects.`)

  const sets = {
    first: () => measure(FIRST),
    second: () => measure(SECOND),
    third: () => measure(THIRD),
    removals: measureRemovals,
  }
  const named = Object.entries(sets).filter(([name]) => process.argv.includes(name))
  for (const [name, run] of named.length > 0 ? named : Object.entries(sets)) report(name, run())
}
