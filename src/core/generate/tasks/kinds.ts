import { baseName, parentOf } from '../../text/paths'

/** In the order of building: each kind may read those before it. */
export const KINDS = [
  'config',
  'migration',
  'model',
  'shared',
  'middleware',
  'integration',
  'service',
  'route',
  'job',
  'view',
  'page',
  'entry',
  'test',
  'script',
  'docs',
  'check',
] as const
export type Kind = (typeof KINDS)[number]

export const layerOf = (kind: Kind) => KINDS.indexOf(kind)

/** Code with behaviour of its own, which a test can drive. */
export function isCapability(kind: Kind): boolean {
  return layerOf(kind) >= layerOf('model') && layerOf(kind) <= layerOf('entry')
}

const TEST_NAME = /^test_|^conftest\.|[._-](?:tests?|spec|e2e)\.\w+$|\.t\.sol$|[a-z]Tests?\.\w+$/
const TEST_FOLDER = /(?:^|\/)(?:tests?|__tests__|e2e|testdata|test-fixtures|spec|androidTest|[\w.]*Tests?)\//
const MANIFEST =
  /^(?:package\.json|pyproject\.toml|requirements\.txt|Cargo\.toml|go\.mod|composer\.json|Gemfile|mix\.exs|pom\.xml|build\.gradle(?:\.kts)?|Package\.swift|pubspec\.yaml)$/
const CONFIG_NAME =
  /^\.|^(?:Dockerfile|Makefile|Justfile|Procfile|docker-compose|[jt]sconfig|manifest\.json|plugin\.json|AndroidManifest|appsettings|application[\w-]*\.ya?ml)|^[\w-]+\.config\.\w+$|\.(?:toml|ini|cfg|conf|properties|props|sln|[cf]sproj|gradle|gradle\.kts|plist|tf)$/
const ENTRY = /^(?:main|app|server|cli|program|router|routes|urls|lib|__main__|\w+(?:App|Application|Activity))$/i
const BARREL = /^(?:index\.[jt]s|__init__\.py|mod\.rs)$/

/** Names that frameworks have given a meaning of their own. */
const BY_CUSTOM = new Map<string, Kind>([
  ['views.py', 'route'],
  ['tasks.py', 'job'],
  ['settings.py', 'config'],
])

/** Tried on the last word of a file's name, then on its folders from the innermost out. */
const WORDS: [Kind, RegExp][] = [
  ['migration', /^(?:migrations?|migrate|alembic|flyway|liquibase|seeds?|seeders?)$/],
  [
    'model',
    /^(?:models?|entit(?:y|ies)|types?|schemas?|domain|dtos?|enums?|constants|errors?|exceptions?|interfaces|abstractions|state|serializers?)$/,
  ],
  ['middleware', /^(?:middlewares?|guards?|interceptors?|security|permissions|policies)$/],
  ['integration', /^(?:adapters?|gateways?|integrations?|providers?|webhooks?)$/],
  ['job', /^(?:jobs?|workers?|observers?|listeners?|consumers?|cron|schedulers?)$/],
  [
    'service',
    /^(?:services?|clients?|repositor(?:y|ies)|stores?|managers?|hooks|composables|dao|usecases?|requests?)$/,
  ],
  ['route', /^(?:routes?|routers?|controllers?|handlers?|endpoints?|api|commands?|cmd|resolvers?|instructions)$/],
  ['page', /^(?:pages?|screens?|views?)$/],
  ['view', /^(?:components?|ui|widgets?|styles?|templates?|layouts?)$/],
  ['shared', /^(?:utils?|utilities|helpers?|shared|common|logger|logging|db|database)$/],
  ['config', /^config$/],
  ['script', /^(?:scripts?|bin|deploy|workflows)$/],
]

/** A file's name without its extensions, and without what marks it as a test. */
export function stemOf(path: string): string {
  const name = baseName(path.replace(/\/$/, ''))
  const stem = name.replace(/(?<=.)(?:\.(?:blade|d|t|s|md))?\.\w+$/, '')
  return stem.replace(/^test_|[._-](?:tests?|spec)$|(?<=[a-z])Tests?$/, '')
}

export function wordsOf(name: string): string[] {
  return name
    .replace(/(?<=[a-z\d])(?=[A-Z])/g, ' ')
    .toLowerCase()
    .split(/[^\p{L}\p{N}]+/u)
    .filter(Boolean)
}

export const isManifest = (path: string) => MANIFEST.test(baseName(path))
export const isBarrel = (path: string) => BARREL.test(baseName(path))
export const isApiClient = (path: string) => /(?:^|\/)lib\/api\/[^/]+$/.test(path)
export const isImage = (path: string) => /\.(?:png|svg|ico)$/.test(path)
export const isFolder = (path: string) => path.endsWith('/')

/** What a name such as `UserService` or `auth middleware` says that a thing is. */
export function kindOfWord(word: string | undefined): Kind | undefined {
  return WORDS.find(([, pattern]) => pattern.test(word ?? ''))?.[0]
}

export function kindOf(path: string): Kind {
  const name = baseName(path)
  const stem = stemOf(path)
  if (TEST_NAME.test(name) || TEST_FOLDER.test(path)) return 'test'
  if (isManifest(path) || isImage(path) || CONFIG_NAME.test(name)) return 'config'
  if (/^(?:README|CHANGELOG|CONTRIBUTING|CLAUDE|AGENTS|LICENSE)\b/i.test(name) || /(?:^|\/)docs?\//.test(path))
    return 'docs'
  if (/\.(?:sql|prisma)$/.test(name)) return 'migration'
  const byFolder = parentOf(isFolder(path) ? `${path}.` : path)
    .toLowerCase()
    .split('/')
    .map(kindOfWord)
    .findLast(Boolean)
  if (/\.(?:[jt]sx|vue|svelte|html|s?css|blade\.php)$/.test(name)) {
    if (/^(?:main|app)\.(?!html|s?css)/i.test(name)) return 'entry'
    return byFolder === 'page' || byFolder === 'route' || /page|\.html$/i.test(name) ? 'page' : 'view'
  }
  if (byFolder === 'migration' || byFolder === 'script') return byFolder
  if (isApiClient(path)) return 'service'
  const customary = BY_CUSTOM.get(name)
  if (customary) return customary
  if (ENTRY.test(stem) || (isBarrel(path) && !(byFolder && stem === 'index'))) return 'entry'
  const kind = kindOfWord(wordsOf(stem).at(-1)) ?? byFolder ?? 'service'
  // In a compiled language, `config` is the code that loads the settings.
  return kind === 'config' && /\.(?:go|rs|java|kt|cs|fs|swift)$/.test(name) ? 'shared' : kind
}

/** The plan's note can say more of a file than its path: `api/holds.ts` may well be a client. */
export function kindOfNoted(path: string, note: string): Kind {
  const kind = kindOf(path)
  if (isCapability(kind) && /entry ?point|入口|進入點/i.test(note)) return 'entry'
  if (kind === 'service' && /^(?:[\w-]+ )?(?:entity|model)$/i.test(note)) return 'model'
  if (kind === 'route' && /^(?:[\w-]+ ){0,2}client\b/i.test(note)) return 'service'
  return kind === 'service' && /^(?:[\w-]+ ){0,2}(?:endpoints|routes)$/i.test(note) ? 'route' : kind
}
