import { type Check, integer, list, map, olderShape, oneOf, shapedLike, text, uniqueIds, warning } from './checks'

const level = oneOf('low', 'medium', 'high')

const isMitigated: Check = (risk) => {
  const mitigation = risk.get('mitigation')
  if (risk.get('impact').text !== 'high' || mitigation.wording) return []
  return warning(
    mitigation,
    'unmitigated-risk',
    `High-impact risk ${risk.get('id').wording || risk.path} has no mitigation.`,
  )
}

const risk = map(
  { 'id?': shapedLike(/^RISK-\d{3}$/, 'RISK-NNN'), risk: text, likelihood: level, impact: level, 'mitigation?': text },
  isMitigated,
)

export const plan = map(
  {
    plan: map({ branch: text, 'created?': text, spec_path: text }),
    summary: text,
    technical_context: map({
      'primary_dependencies?': list(),
      'constraints?': list(),
      'stack?': (node) =>
        olderShape(node, `${node.path} is the older form of language, framework and primary_dependencies.`),
    }),
    'implementation_phases?': list(
      map({ phase: integer, name: text, 'deliverables?': list(), 'dependencies?': list() }),
    ),
    'constitution_check?': map(),
    'research_findings?': map(),
    'data_model?': map(),
    'api_contracts?': map(),
    'project_structure?': map(),
    'risks?': list(risk),
    'open_questions?': list(),
  },
  (root) => uniqueIds(root.get('risks').items),
)
