import { baseName, joinPath } from '../../../text/paths'

const EXTENSIONS = new Set(
  `astro bash bat c cc cfg cjs clj cmake conf cpp cs cshtml csproj css csv cts dart ejs elm erb erl ex exs feature fs
  fsi fsproj fsx gd go gql gradle graphql groovy h hbs hcl heex hpp hs htm html ico ini ipynb j2 java jinja jl js json
  jsonc jsx kt kts less lua md mdx mjs ml mm mts nix php plist png prisma properties props proto ps1 py pyi razor rb rs
  rst sass scala scss sh sln sol sql storyboard svelte svg swift template tf tmpl toml ts tscn tsx twig txt vue xaml
  xml yaml yml zig`.split(/\s+/),
)
const WHOLE_NAME =
  /^(?:Dockerfile(?:\.\w+)?|Makefile|Gemfile|Procfile|Justfile|LICENSE|go\.mod|\.env(?:\.\w+)?|\.\w+(?:rc|ignore|config|attributes))$/
/** Libraries whose names read like files. */
const LIBRARY = /^(?:[A-Z][\w.]*\.js|(?:node|next|nuxt|vue|react|express|ethers|web3|chart|three|d3|mailgun)\.js)$/
const OUTSIDE = /^(?:~|\/\/|\/(?:home|Users|mnt|tmp|etc|usr|var|opt|data|root)\/)|(?:^|\/)\.\.(?:\/|$)|\.\.\./
const WEB_ADDRESS = /^[\w.-]+\.(?:com|org|io|net|dev)\//
const PATH = /^[\p{L}\p{N}_.@$+()[\]/-]+$/u

function isFileName(name: string): boolean {
  const dot = name.lastIndexOf('.')
  return WHOLE_NAME.test(name) || (dot > 0 && EXTENSIONS.has(name.slice(dot + 1)))
}

/** The project's file or folder that a word names. Globs, placeholders and places outside the project name none. */
export function pathOf(word: string): string | null {
  const written = word.replaceAll('\\', '/')
  if (!PATH.test(written) || OUTSIDE.test(written) || WEB_ADDRESS.test(written)) return null
  const path = joinPath(written)
  if (path === '.') return null
  if (written.endsWith('/')) return `${path}/`
  return isFileName(baseName(path)) && !/^\[[^\]]*\]\.md$/.test(baseName(path)) ? path : null
}

export interface NamedPath {
  path: string
  start: number
  end: number
}

const WORD = /`([^`]+)`|[\w.@$+*{}<>~:[\]/\\-]+/g

/** The paths in a line of prose, in inline code or bare. */
export function pathsIn(text: string): NamedPath[] {
  const found: NamedPath[] = []
  for (const { 0: match, 1: code, index: start } of text.matchAll(WORD)) {
    const word = (code ?? match.replace(/[.:]{1,3}$/, '')).replace(/:\d+(?:-\d+)?$/, '')
    const isLibrary = LIBRARY.test(word) && (code === undefined || /^(?:node|next|vue)\./i.test(word))
    // `a.ts/b.ts` is a choice of two, and `React/Next.js` no path at all.
    const isChoice = /\.(?:[jt]sx?|py|md|json)\/|(?:^|\/)(?:Node|Next|Vue)\.js$/.test(word)
    const path = isLibrary || isChoice ? null : pathOf(word)
    if (path) found.push({ path, start, end: start + (code === undefined ? word : match).length })
  }
  return found
}
