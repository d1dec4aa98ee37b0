import { isCapability, isManifest, wordsOf } from './kinds'
import { say } from './phrases'
import type { Target } from './planned-files'
import { oneLine, shortened } from './text'
import { type Brief, newWork, unique, type Work } from './work'

const LANGUAGE = /language|runtime|lenguaje|linguagem|язык|语言|語言|言語/i
const LIBRARIES = /dependenc|framework|librar|dependên|зависим|依赖|依賴|依存/i
const UNDECIDED = /^(?:none|n\/a|no new|ninguna|nenhuma|нет|无|無|\[)|NEEDS CLARIFICATION/i
const PURPOSE = / (?:for|para|для) .*/
const MANIFESTS = ['package.json', 'pyproject.toml', 'Cargo.toml', 'go.mod', 'composer.json', 'Gemfile', 'mix.exs']

function stackNames({ plan }: Brief, field: RegExp): string[] {
  const value = plan.stack.find(({ name, value }) => field.test(name) && !UNDECIDED.test(value))?.value ?? ''
  const listed = shortened(value.replace(/\s?[(（][^()（）]*[)）]/g, ''), 140)
  return listed.split(/[,;·、，] ?/).flatMap((name) => name.replace(PURPOSE, '').trim() || [])
}

function sourceRoots(works: readonly Work[], targets: readonly Target[]): string[] {
  const code = works.filter(({ kind }) => isCapability(kind)).flatMap(({ files }) => files)
  const paths = code.length > 0 ? code : targets.map(({ path }) => path)
  return unique(paths.flatMap((path) => /^[^/]+\//.exec(path) ?? [])).slice(0, 3)
}

/** Puts a first task ahead of the rest: the plan's stack, or as much of it as the project's manifest lacks. */
export function withSetup(works: readonly Work[], targets: readonly Target[], brief: Brief): Work[] {
  const planned = works.find(({ files }) => files.some(isManifest))
  const manifest =
    planned?.files[0] ?? targets.find(({ path }) => isManifest(path))?.path ?? MANIFESTS.find(brief.exists)
  const declared = manifest && brief.read(manifest)?.toLowerCase()
  const libraries = stackNames(brief, LIBRARIES)
  const names = declared
    ? libraries.filter((name) => !declared.includes(wordsOf(name.toLowerCase())[0] ?? ''))
    : unique([...stackNames(brief, LANGUAGE), ...libraries])
  const source = brief.plan.stack.find(({ name }) => LIBRARIES.test(name)) ?? brief.plan.stack[0]
  if (names.length === 0 || !source) return [...works]
  const title = say(declared ? brief.phrases.install : brief.phrases.prepare, names.join(', '))
  const acceptance = ['The project installs and builds from a clean checkout']
  if (planned) {
    planned.acceptance.push(...acceptance)
    if (planned.change === 'create' || planned.said.every((note) => !note)) planned.title = title
    return unique([planned, ...works])
  }
  const files = manifest ? [manifest] : sourceRoots(works, targets)
  const gap = files.length > 0 ? null : 'The plan names no manifest and no source folder.'
  return [
    newWork({ key: 'setup', title, kind: 'config', name: '', said: names, acceptance, files, source, gap }),
    ...works,
  ]
}

/** The last task: a run through the quickstart, or else through the plan's own list of checks. */
export function closingWork({ quickstart, spec, plan, phrases, inProject }: Brief): Work[] {
  const checks = plan.sections.find(({ title, depth }) => depth === 2 && /^verifica/i.test(title))
  const source = quickstart ? { file: quickstart, line: 1 } : checks
  if (!source) return []
  const title = quickstart ? phrases.walk : say(phrases.verify, shortened(spec.title) || inProject(plan.file))
  const acceptance = quickstart ? [] : (checks?.text.match(/(?<=^[-*] (?:\[.\] )?)[^[].*/gm) ?? []).map(oneLine)
  return [
    newWork({ key: 'closing', title, kind: 'check', name: '', files: [inProject(source.file)], source, acceptance }),
  ]
}
