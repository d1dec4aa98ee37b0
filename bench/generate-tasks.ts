// Generates each corpus feature's tasks with its real list hidden, and compares the file names of the two lists.
// Usage: SPECBOARD_CORPUS=<folder> npm run bench -- generate-tasks [--each] [--no-lint] [--show <part of a feature's path>]
import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { Draft } from '../src/core/files/draft'
import type { Files } from '../src/core/files/files'
import { readFeature } from '../src/core/formats/change-tasks'
import { readDesign } from '../src/core/formats/design'
import { discover } from '../src/core/formats/discover'
import { generateTasks } from '../src/core/generate/tasks/generate'
import { buildGraph, outsideOf } from '../src/core/graph'
import { tasksOf } from '../src/core/model/breakdown'
import { documentsOf, type Feature, FORMAT_IDS } from '../src/core/model/feature'
import { sameId } from '../src/core/model/ids'
import { lint, readContext } from '../src/core/rules/lint'
import { baseName, joinPath } from '../src/core/text/paths'
import { Workspace } from '../src/engine/workspace'

const lints = !process.argv.includes('--no-lint')
const shown = process.argv.includes('--show') ? process.argv.at(-1) : undefined

function corpusProjects(corpus = process.env.SPECBOARD_CORPUS ?? '') {
  return FORMAT_IDS.filter((format) => corpus && existsSync(join(corpus, format))).flatMap((format) =>
    readdirSync(join(corpus, format)).map((name) => ({ name: `${format}/${name}`, path: join(corpus, format, name) })),
  )
}

function remembered<T>(compute: (key: string) => T): (key: string) => T {
  const known = new Map<string, T>()
  return (key) => (known.has(key) ? known : known.set(key, compute(key))).get(key) as T
}

function without(files: Files, hidden: string[]): Files {
  return {
    read: remembered((path) => (hidden.includes(path) ? null : files.read(path))),
    list: remembered((folder) => files.list(folder).filter(({ name }) => !hidden.includes(joinPath(folder, name)))),
  }
}

/** Tasks cite the design documents, which are not what they work on. */
function namesIn(tasks: readonly { files: string[] }[], { documents }: Feature): Set<string> {
  const cited = new Set(documents.map(({ file }) => baseName(file)))
  const names = tasks.flatMap(({ files }) => files.map(baseName))
  return new Set(names.filter((name) => /^[^*{}<>]*\.\w+$/.test(name) && !cited.has(name)))
}

type Placed = readonly { files: string[]; story: string | null }[]

/** Of the files that both lists put in a story, how many the generated list starts in the same one. */
function placement(generated: Placed, real: Placed) {
  const firstStories = (tasks: Placed) =>
    new Map(tasks.toReversed().flatMap(({ files, story }) => files.map((path) => [baseName(path), story])))
  const theirs = firstStories(real)
  const pairs = [...firstStories(generated)].flatMap(([name, story]) =>
    story && theirs.get(name) ? [[story, theirs.get(name)]] : [],
  )
  const isFirst = ([, story]) => /\D0*1$/.test(story)
  return {
    placed: pairs.length,
    agreed: pairs.filter(([a, b]) => sameId(a, b)).length,
    inFirst: pairs.filter(isFirst).length,
  }
}

async function compare(files: Files, feature: Feature, original: Feature, tests?: boolean) {
  const real = namesIn(original.tasks, original)
  const { breakdown } = await generateTasks(new Draft(files), feature, { tests })
  const tasks = tasksOf(breakdown)
  // A proposed path is flagged as a gap, and is no claim about the plan.
  const named = namesIn(
    tasks.filter(({ gap }) => !gap),
    original,
  )
  const found = [...named].filter((name) => real.has(name)).length
  return {
    ...placement(tasks, original.tasks),
    found,
    real: real.size,
    named: named.size,
    tasks: tasks.length,
    gaps: tasks.filter(({ gap }) => gap).length,
  }
}

async function checkFormats(name: string, files: Files, feature: Feature): Promise<string[]> {
  const failures: string[] = []
  for (const format of FORMAT_IDS) {
    const draft = new Draft(files)
    const { feature: written, breakdown } = await generateTasks(draft, feature, { format })
    const context = readContext(draft, written)
    const outside = outsideOf(written, () => discover(draft).features.map((other) => readFeature(draft, other)))
    const problems = lint({ ...context, graph: buildGraph(written, context.traits, outside) })
    const wrote = new Set(draft.changes().map(({ file }) => file))
    for (const { rule, severity, file, line, message } of problems) {
      if (severity === 'error') failures.push(`${name} as ${format}: ${file}:${line}: ${message}`)
      else if (wrote.has(file)) warnings.set(rule, (warnings.get(rule) ?? 0) + 1)
    }
    if (written.tasks.length !== tasksOf(breakdown).length)
      failures.push(`${name} as ${format}: tasks are lost on reading`)
    const again = new Draft(draft)
    const second = await generateTasks(again, documentsOf(written, 'spec').length > 0 ? written : feature, { format })
    if (again.changes().length > 0)
      failures.push(`${name} as ${format}: a second run adds ${tasksOf(second.breakdown).map(({ key }) => key)}`)
  }
  return failures
}

type Score = Awaited<ReturnType<typeof compare>>
const percent = (share: number) => `${(100 * share).toFixed(1)}%`

function summarize(label: string, scores: Score[]) {
  const sum = (key: keyof Score) => scores.reduce((total, score) => total + score[key], 0)
  const median = (shares: number[]) => {
    const sorted = shares.toSorted((a, b) => a - b)
    return ((sorted[(sorted.length - 1) >> 1] ?? 0) + (sorted[sorted.length >> 1] ?? 0)) / 2
  }
  const recalls = scores.map(({ found, real }) => found / real)
  return {
    run: label,
    'median recall': percent(median(recalls)),
    'mean recall': percent(recalls.reduce((a, b) => a + b, 0) / recalls.length),
    'pooled recall': percent(sum('found') / sum('real')),
    'median precision': percent(median(scores.filter(({ named }) => named).map(({ found, named }) => found / named))),
    'pooled precision': percent(sum('found') / sum('named')),
    'same story': `${sum('agreed')} of ${sum('placed')} (all in the first: ${sum('inFirst')})`,
    tasks: sum('tasks'),
    gaps: sum('gaps'),
  }
}

const warnings = new Map<string, number>()
const failures: string[] = []
const rows: { name: string; plain: Score; withTests: Score }[] = []
let checked = 0
for (const project of corpusProjects()) {
  const workspace = new Workspace(project.path)
  for (const original of workspace.features()) {
    const name = `${project.name}/${original.name}`
    const { spec, plan } = readDesign(workspace.files, original)
    if (!spec || !plan || original.tasks.length === 0 || (shown && !name.includes(shown))) continue
    const files = without(workspace.files, [...documentsOf(original, 'tasks'), ...documentsOf(original, 'derived')])
    const location = discover(files).features.find(({ path }) => path === original.path) ?? original
    const feature = readFeature(files, location)
    if (shown) {
      const { breakdown, warnings } = await generateTasks(new Draft(files), feature, {})
      const listed = (tasks: readonly { id: string; story: string | null; refs: string[] }[], textOf) =>
        tasks.map((task) => `${task.id} ${task.story ?? '-'} ${textOf(task)} ${task.refs.join(' ')}`).join('\n')
      console.log(`# ${name}\n${warnings.join('\n')}\n${listed(tasksOf(breakdown), (task) => task.sentence)}`)
      console.log(`## The real list\n${listed(original.tasks, (task) => task.title.slice(0, 110))}\n`)
      continue
    }
    if (namesIn(original.tasks, original).size > 0)
      rows.push({
        name,
        plain: await compare(files, feature, original),
        withTests: await compare(files, feature, original, true),
      })
    if (lints) failures.push(...(await checkFormats(name, files, feature)))
    checked++
  }
}

if (checked === 0 && !shown) throw new Error('Set SPECBOARD_CORPUS to a folder of <format>/<project> folders.')
if (process.argv.includes('--each')) {
  for (const { name, plain, withTests } of rows) {
    console.log(
      `${plain.found} (${withTests.found} with tests) of ${plain.real}; named ${plain.named}; ${plain.gaps} gaps in ${plain.tasks}; ${name}`,
    )
  }
}
if (!shown) {
  console.log(`${checked} features, of which ${rows.length} name files in their real list`)
  const specKit = rows.filter(({ name }) => name.startsWith('speckit/'))
  for (const [label, some] of [
    ['all', rows],
    ['Spec Kit', specKit],
  ] as const) {
    console.log(
      summarize(
        `${label} (${some.length}), defaults`,
        some.map(({ plain }) => plain),
      ),
    )
    console.log(
      summarize(
        `${label} (${some.length}), --tests`,
        some.map(({ withTests }) => withTests),
      ),
    )
  }
}
if (!shown && lints) {
  console.log('Warnings and hints in the generated files:', Object.fromEntries(warnings))
  console.log(`${failures.length} failures in ${checked * FORMAT_IDS.length} lists\n${failures.join('\n')}`)
  process.exitCode = failures.length > 0 ? 1 : 0
}
