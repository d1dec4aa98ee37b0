import { isCapability, isManifest } from './kinds'
import { say } from './phrases'
import type { Target } from './planned-files'
import { shortened } from './text'
import { type Brief, newWork, unique, type Work } from './work'

const TOOLCHAIN =
  /language|dependenc|framework|runtime|lenguaje|linguagem|dependên|язык|зависим|语言|語言|言語|依赖|依賴|依存/i
const UNDECIDED = /^(?:none|n\/a|no new|ninguna|nenhuma|нет|无|無|\[)|NEEDS CLARIFICATION/i
const MANIFESTS = ['package.json', 'pyproject.toml', 'Cargo.toml', 'go.mod', 'composer.json', 'Gemfile', 'mix.exs']

function toolchainOf({ plan }: Brief): string {
  const names = plan.stack
    .filter(({ name, value }) => TOOLCHAIN.test(name) && !UNDECIDED.test(value))
    .map(({ value }) => shortened(value.replace(/\s?[(（][^()（）]*[)）]/g, ''), 110))
  return unique(names).filter(Boolean).slice(0, 2).join('; ')
}

/** Puts a first task ahead of the rest: the stack that the plan names, in the project's manifest or else in the folders that it plans. */
export function withSetup(works: readonly Work[], targets: readonly Target[], brief: Brief): Work[] {
  const toolchain = toolchainOf(brief)
  const source = brief.plan.stack.find(({ name }) => TOOLCHAIN.test(name))
  if (!toolchain || !source) return [...works]
  const title = say(brief.phrases.prepare, toolchain)
  const planned = works.find(({ files }) => files.some(isManifest))
  if (planned) {
    if (planned.change === 'create') planned.title = title
    return unique([planned, ...works])
  }
  const manifest = targets.find(({ path }) => isManifest(path))?.path ?? MANIFESTS.find(brief.exists)
  const code = works.filter(({ kind }) => isCapability(kind)).flatMap(({ files }) => files)
  const roots = unique(
    (code.length > 0 ? code : targets.map(({ path }) => path)).flatMap((path) => /^[^/]+\//.exec(path) ?? []),
  )
  const files = manifest ? [manifest] : roots.slice(0, 3)
  const gap = files.length > 0 ? null : 'The plan names no manifest and no source folder.'
  return [newWork({ key: 'setup', title, kind: 'config', name: '', said: [toolchain], files, source, gap }), ...works]
}

/** The last task, where the feature has a quickstart. */
export function quickstartWork({ quickstart: file, phrases, inProject }: Brief): Work[] {
  if (!file) return []
  const source = { file, line: 1 }
  return [
    newWork({ key: 'quickstart', title: phrases.walk, kind: 'check', name: '', files: [inProject(file)], source }),
  ]
}
