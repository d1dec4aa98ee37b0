import { type Config, isOn } from './config'

/** The sections that bear on a commit. In them, only what is listed below is allowed. */
const GUARDED = /^(core|commit|index|feature|i18n|hook|includeif|attr)\./

/** Honoured by the built-in back end, or with no bearing on what a commit holds. */
const ALLOWED = new Set(
  `core.repositoryformatversion core.bare core.filemode core.symlinks core.ignorecase core.precomposeunicode
   core.logallrefupdates core.excludesfile core.attributesfile core.editor core.pager core.askpass core.sshcommand
   core.gitproxy core.quotepath core.whitespace core.abbrev core.commentchar core.compression core.loosecompression
   core.safecrlf core.eol core.longpaths core.fscache core.preloadindex core.untrackedcache core.fsmonitor
   core.trustctime core.checkstat core.commitgraph core.multipackindex core.hidedotfiles core.protectntfs
   core.protecthfs core.packedgitlimit core.packedgitwindowsize core.deltabasecachelimit core.bigfilethreshold
   commit.template commit.verbose commit.status commit.cleanup index.threads i18n.logoutputencoding`.split(/\s+/),
)

/** Allowed while they are off. */
const SWITCHES = new Map([
  ['commit.gpgsign', 'it asks for signing of commits (commit.gpgsign)'],
  ['core.autocrlf', 'it converts line ends (core.autocrlf)'],
  ['core.splitindex', 'its index is split'],
  ['core.sparsecheckout', 'it is a sparse checkout'],
  ['core.sparsecheckoutcone', 'it is a sparse checkout'],
  ['index.sparse', 'its index is sparse'],
])

function obstacleIn(key: string, value: string): string | null {
  if (!GUARDED.test(key) || ALLOWED.has(key)) return null
  if (SWITCHES.has(key)) return (isOn(value) && SWITCHES.get(key)) || null
  if (key === 'i18n.commitencoding' && /^utf-?8$/i.test(value)) return null
  if (key === 'core.hookspath') return 'it has hooks (core.hooksPath)'
  return key.startsWith('includeif.') ? 'its settings have a conditional include (includeIf)' : `it sets ${key}`
}

export function settingObstacle(config: Config): string | null {
  return [...config].map(([key, value]) => obstacleIn(key, value)).find(Boolean) ?? null
}

/** Why isomorphic-git cannot even read the repository. */
export function formatObstacle(config: Config): string | null {
  if (config.get('extensions.objectformat') === 'sha256') return 'it uses SHA-256'
  if (Number(config.get('core.repositoryformatversion')) > 1) return 'its format is newer than Specboard knows'
  const extension = [...config.keys()].find((key) => key.startsWith('extensions.'))
  return extension ? `it uses the extension ${extension}` : null
}
