import type { Files } from '../files/files'
import { attempt } from '../formats/autospec/artifact'
import { YamlEditor } from '../formats/yaml/editor'
import type { YamlNode } from '../formats/yaml/node'
import { parseYaml } from '../formats/yaml/parse'
import type { Edit } from '../model/edit'
import { UserError } from '../model/errors'
import type { Problem, Severity } from '../model/problem'
import { joinPath } from '../text/paths'

const CONFIG_FILE = '.specboard.yaml'
export const INVALID_CONFIG = 'invalid-config'
const VERSION = 1

type Level = Severity | 'off'
const LEVELS: Record<string, Level> = { off: 'off', false: 'off', info: 'info', warning: 'warning', error: 'error' }

export interface Config {
  levels: Map<string, Level>
  problems: Problem[]
}

function problemAt(node: YamlNode, message: string, severity: Severity = 'error'): Problem {
  return { rule: INVALID_CONFIG, severity, ...node.place, message }
}

function readInto({ levels, problems }: Config, root: YamlNode, ruleIds: ReadonlySet<string>): void {
  if (root.isNull) return
  const [version, rules] = [root.get('version'), root.get('rules')]
  if (version.value !== VERSION) {
    const found = version.isNull ? 'no version' : `version ${version.wording}`
    problems.push(problemAt(version, `Found ${found}, so the file is not used; expected \`version: ${VERSION}\`.`))
    return
  }
  for (const entry of root.entries.filter(({ key }) => key !== 'version' && key !== 'rules')) {
    problems.push(problemAt(entry, `Found the setting "${entry.key}"; expected version or rules.`, 'warning'))
  }
  if (!rules.isNull && rules.kind !== 'map') {
    problems.push(problemAt(rules, 'rules is not a mapping; expected lines such as `no-file-path: off`.'))
  }
  for (const entry of rules.entries) {
    const id = String(entry.key)
    const level = Object.hasOwn(LEVELS, entry.text) ? LEVELS[entry.text] : undefined
    if (!ruleIds.has(id))
      problems.push(problemAt(entry, `There is no rule "${id}"; \`specboard lint --rules\` lists them.`, 'warning'))
    else if (level) levels.set(id, level)
    else problems.push(problemAt(entry, `${id} is set to "${entry.wording}"; expected off, info, warning or error.`))
  }
}

/** The opened folder's settings, and over them those of the feature's own project in a monorepo. */
export function readConfig(files: Files, project: string, ruleIds: ReadonlySet<string>): Config {
  const config: Config = { levels: new Map(), problems: [] }
  for (const file of new Set([CONFIG_FILE, joinPath(project, CONFIG_FILE)])) {
    const { value: root, problem } = attempt(file, () => parseYaml(file, files.read(file) ?? ''))
    if (problem) config.problems.push({ ...problem, rule: INVALID_CONFIG })
    else readInto(config, root, ruleIds)
  }
  return config
}

/** The edits that turn a rule off for a project. The rest of an existing file stays as it is. */
export function turningOff(files: Files, project: string, rule: string): Edit[] {
  const file = joinPath(project, CONFIG_FILE)
  const text = files.read(file)
  const fresh = `version: ${VERSION}\nrules:\n  ${rule}: off\n`
  if (text === null) return [{ file, create: fresh }]
  const root = parseYaml(file, text)
  if (root.isNull)
    return [{ file, start: text.length, end: text.length, text: /[^\n]$/.test(text) ? `\n${fresh}` : fresh }]
  if (root.get('version').value !== VERSION) {
    throw new UserError('invalid', `Expected \`version: ${VERSION}\`. Nothing was changed.`, root.get('version').place)
  }
  const editor = new YamlEditor(root)
  if (root.get('rules').isNull) editor.set(root, 'rules', { [rule]: 'off' })
  else editor.set(root.get('rules'), rule, 'off')
  return editor.splices()
}
