import { baseName } from '../../../text/paths'

const EXTENSIONS = new Set(
  `astro bat c cc cfg cjs conf cpp cs csproj css csv dart env erb ex exs fs fsi fsproj fsx gd go gradle graphql h hpp
  html ini ipynb java js json jsonc jsx kt kts lock lua md mdx mjs mod mts php plist png prisma properties props proto
  ps1 py rb rs scala scss sh sln sol sql svelte svg swift tf toml ts tscn tsx txt vue xml yaml yml zig`.split(/\s+/),
)
const BARE_NAME =
  /^(?:Dockerfile|Makefile|Gemfile|Procfile|LICENSE|\.(?:env(?:\.\w+)*|\w+ignore|\w+rc|editorconfig|gitattributes))$/
const PRODUCT_NAME = /^(?:node|next|nuxt|vue|react|express|three|chart|d3|nest|ethers|web3|alpine|auth0|p5)\.js$/i
const SOURCE_FOLDER = /^(?:\.[\w-]+|src|apps?|lib|tests?|docs|packages|scripts|backend|frontend|internal|cmd|pkg)\//
/** A row cites these; it does not write them. */
const DESIGN_DOCUMENT = /^(?:spec|plan|research|data-model|quickstart|tasks|constitution)\.md$/
/** Prettier writes `__init__.py` as `\_\_init\_\_.py`. */
const FORMATTER_ESCAPE = /\\(?=[_*])/g
/** What follows is consulted, not written. */
const CITING =
  /(?:\b(?:per|see|following|based on|according to|similar to|same as|mirroring|patterns? (?:of|in|from)|(?:defined|described|specified) in|según|conforme)|参见|参照)\s?[`[]?$/i
/** `My App/Main View.swift`. In a command, a space is followed by a flag or by a name in lower case. */
const SPACED_PATH = /^(?=.*\/)(?:[A-Z]|[\w.-]+\/)[\w./-]*(?: [A-Z][\w./-]*)+\.[a-z]+$/
const LONGEST_PATH = 400

const WORD = /`([^`]*)`|[^\s`"'“”，。、；：（）「」<>|→\u3005\u3041-\u30fa\u3400-\u9fff]+/g

function count(text: string, character: string): number {
  return text.includes(character) ? text.split(character).length - 1 : 0
}

/** Without the sentence's punctuation, a line number, or brackets that belong to the sentence. */
function bare(word: string): string {
  if (/^[\w./-]*\w$/.test(word)) return word
  let path = word.replace(/^.*\]\(|^(?:\*\*|~~)(?!\/)/, '').replace(/(?:[.,;:!?]|(?<!\/)\*\*|~~)+$/, '')
  if (path.startsWith('(') && (path.endsWith(')') || count(path, '(') > count(path, ')'))) path = path.slice(1)
  if (count(path, ')') > count(path, '(')) path = path.slice(0, path.lastIndexOf(')'))
  return path.replace(/[.,;:]+$|(?::\d[\d:-]*|#[\w-]+|::\w+)$/, '')
}

function isPath(path: string, isCode: boolean): boolean {
  if (/:\/\/|^@|^\/\/|[="';]|^\$|\$[{(A-Z]|\(\)/.test(path) || count(path, '{') !== count(path, '}')) return false
  const name = path.slice(path.lastIndexOf('/') + 1)
  const extension = /.\.([A-Za-z]\w{0,9})$/.exec(name)?.[1] ?? ''
  const isFile = EXTENSIONS.has(extension) || BARE_NAME.test(name)
  if (PRODUCT_NAME.test(path) || DESIGN_DOCUMENT.test(path)) return false
  if (!path.includes('/')) return isFile
  if (isFile || (SOURCE_FOLDER.test(path) && (isCode || count(path, '/') > 1))) return true
  if (path.startsWith('/')) return false
  return (name === '' && /\w/.test(path)) || (/^[a-z]+$/.test(extension) && (isCode || count(path, '/') > 1))
}

/** The paths that a sentence names as its own. */
export function pathsIn(text: string): string[] {
  const paths = new Set<string>()
  if (!/[./]|file|LICENSE/.test(text)) return []
  for (const { 0: word, 1: code, index } of text.matchAll(WORD)) {
    if (word.endsWith('/') && text[index + word.length] === '`') continue
    if (
      word.length > LONGEST_PATH ||
      !/[./]|file|LICENSE/.test(word) ||
      (code && /\s/.test(code) && !SPACED_PATH.test(code))
    )
      continue
    if (CITING.test(text.slice(Math.max(0, index - 16), index))) continue
    const path = bare((code ?? word.replace(FORMATTER_ESCAPE, '')).replace(/\\(?=\w)/g, '/'))
    if (isPath(path, code !== undefined)) paths.add(path)
  }
  // In "Create package.json in web/package.json", the bare name is the same file.
  for (const path of paths) if (path.includes('/')) paths.delete(baseName(path))
  return [...paths]
}

/** The paths in a place that is meant for them, where whatever is in backticks counts. */
export function listedPaths(text: string): string[] {
  const withoutRemarks = text.replace(/`[^`]*`|\s\([^()]*\)/g, (match) => (match.startsWith('`') ? match : ''))
  const quoted = [...withoutRemarks.matchAll(/`([^`]+)`/g)].map(([, path = '']) => path)
  return quoted.length > 0 ? [...new Set(quoted)] : pathsIn(text)
}
