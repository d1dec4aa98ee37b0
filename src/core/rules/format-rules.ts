import { formatOf } from '../formats'
import { attempt } from '../formats/autospec/artifact'
import { artifactTypeOf, validateArtifact } from '../formats/autospec/validate'
import { UNREAD_ITEM } from '../model/checklist'
import { UNREADABLE_FILE } from '../model/feature'
import type { Problem, Severity } from '../model/problem'
import { INVALID_CONFIG } from './config'
import type { RuleContext, RuleDescription } from './rule'

const described = (id: string, severity: Severity, summary: string) => ({ id, severity, summary })

/** The rules that readers and the YAML validator check as they go. */
export const FORMAT_RULES: readonly RuleDescription[] = [
  described(UNREADABLE_FILE, 'error', 'A file cannot be read'),
  described('guessed-encoding', 'warning', 'A file is not UTF-8'),
  described('unread-task', 'warning', 'A row looks like a task and is not read as one'),
  described(UNREAD_ITEM, 'warning', 'A line looks like a checklist item and is not read as one'),
  described('unread-dependency', 'warning', 'Ranges name more tasks than the limit'),
  described('unclosed-fence', 'warning', 'A code fence is never closed'),
  described('unknown-status', 'warning', 'A status is not a known one'),
  described('stale-count', 'warning', 'A stated count is out of date'),
  described('stale-copy', 'warning', 'A copy of a task disagrees with the task list'),
  described('stale-index', 'warning', 'An index disagrees with the task list'),
  described('stale-status', 'info', "A spec's status disagrees with its tasks"),
  described('empty-file', 'error', 'A YAML document is empty'),
  described('missing-field', 'error', 'A required field is missing'),
  described('wrong-type', 'error', 'A field has the wrong type'),
  described('invalid-value', 'error', 'A field has a value that is not allowed'),
  described('invalid-id', 'error', 'An ID in a YAML document has the wrong form'),
  described('invalid-reference', 'error', 'A field names something that does not exist'),
  described('notes-too-long', 'error', "A task's notes are over the limit"),
  described('missing-blocked-reason', 'warning', 'A blocked task gives no reason'),
  described('ears-pattern', 'warning', 'A requirement does not follow its EARS pattern'),
  described('unmitigated-risk', 'warning', 'A serious risk has no mitigation'),
  described('older-shape', 'warning', 'A YAML document has an older shape'),
  described('schema-version', 'warning', 'A YAML document has another schema version'),
  described(INVALID_CONFIG, 'error', 'The lint settings have a mistake'),
]

/** The task rules report these in every format, with fixes. */
function isLeftToRules({ rule, field = '' }: Problem): boolean {
  const aboutTasks = /^phases\[\d+\]\.tasks\[\d+\]\.(?:id|dependencies)\b/.test(field)
  return aboutTasks && ['duplicate-id', 'invalid-reference', 'circular-dependency'].includes(rule)
}

function documentProblems({ files, feature }: RuleContext): Problem[] {
  return feature.documents
    .filter(({ role }) => role !== 'superseded' && role !== 'contract')
    .flatMap(({ file, role }) => {
      const type = artifactTypeOf(file)
      if (!type && role === 'other') return []
      const { value: text, problem } = attempt(file, () => files.read(file))
      if (problem) return [problem]
      return type && text !== null
        ? validateArtifact(file, text, type).problems.filter((found) => !isLeftToRules(found))
        : []
    })
}

/** What reading and validating the feature's files found, each problem once. */
export function formatProblems(context: RuleContext): Problem[] {
  const { files, feature, checklists } = context
  const validated = documentProblems(context)
  const placeOf = ({ file, line, field }: Problem) => `${file}:${line}:${field}`
  const reported = new Set(validated.map(placeOf))
  const read = [feature, ...checklists].flatMap(({ problems }) => problems)
  const isReadable = !feature.problems.some(({ rule }) => rule === UNREADABLE_FILE)
  return validated.concat(
    read.filter((problem) => !reported.has(placeOf(problem))),
    (isReadable && formatOf(feature).findStale?.(files, feature)) || [],
  )
}
