import * as z from 'zod'
import { findChecklistFile, findItem } from '../../../core/checklists/find'
import { isOpenGap } from '../../../core/checklists/vocabulary'
import { Draft } from '../../../core/files/draft'
import { readChecklists, requireReadable } from '../../../core/formats/checklists'
import { AUDIENCES, DEPTHS, LANGUAGES, SCENARIO_CLASSES } from '../../../core/generate/checklist/options'
import { UserError } from '../../../core/model/errors'
import { dryRun, featureInput, operation, requiredLine } from '../define'
import { itemInput, openChecklist } from './inputs'
import { itemRow } from './read'

// These read the spec through remark, which ticking an item and asking the gate must not wait for.
const loadAnalysis = () => import('../../../core/generate/checklist')

function today(): string {
  const now = new Date()
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10)
}

export const cited = operation({
  summary: 'Find the passages that a checklist item cites.',
  input: featureInput.extend({ refs: z.array(z.string()), question: z.string() }),
  run: async ({ workspace }, { feature, ...item }) =>
    (await loadAnalysis()).citedBy(workspace.files, workspace.feature(feature), item),
})

export const generate = operation({
  summary: "Generate a requirements checklist from a feature's spec, or add what is new to an existing one.",
  input: featureInput.extend({
    domain: requiredLine
      .pipe(z.string().max(200))
      .describe('requirements, ux, api, security, performance, accessibility, data, or your own words'),
    depth: z.enum(DEPTHS).optional(),
    audience: z.enum(AUDIENCES).optional(),
    lang: z.enum(LANGUAGES).optional(),
    focus: z.array(z.string()).optional().describe('IDs of focus areas'),
    mustHave: z.array(requiredLine).optional().describe('Questions or subjects that the list must include'),
    exclude: z.array(z.enum(SCENARIO_CLASSES)).optional().describe('Scenario classes that are out of scope'),
    new: z.boolean().optional().describe('Start another file where one exists'),
    write: z.boolean().optional().describe('Without this, only a preview is returned'),
    dryRun,
  }),
  async run({ workspace }, { feature, write, dryRun, ...request }) {
    const { generateChecklist } = await loadAnalysis()
    const build = (draft: Draft) => generateChecklist(draft, workspace.featureIn(draft, feature), request, today())
    if (write || dryRun) return workspace.change({ label: 'Generate checklist', dryRun }, build)
    return { ...build(new Draft(workspace.files)), changed: [], diff: undefined }
  },
})

export const gaps = operation({
  summary: 'List the open [Gap] items, each with why it matters and requirement texts that would close it.',
  input: featureInput.extend({ file: z.string().optional().describe('Only the gaps of this checklist') }),
  async run({ workspace }, input) {
    const feature = workspace.feature(input.feature)
    const only = input.file === undefined ? null : findChecklistFile(feature, input.file)
    const checklists = readChecklists(workspace.files, feature).filter(({ file }) => !only || file === only)
    const advise = (await loadAnalysis()).adviser(workspace.files, feature)
    return {
      gaps: checklists.flatMap((checklist) =>
        (only ? requireReadable(checklist) : checklist).items
          .filter(isOpenGap)
          .map((item) => ({ key: item.key, ...itemRow(item, checklist), ...advise(item) })),
      ),
    }
  },
})

export const resolveGap = operation({
  summary: 'Close a gap: add a requirement to the spec and pass the item with a reference to it, as one change.',
  input: itemInput.extend({
    text: requiredLine.optional().describe("The requirement's wording"),
    option: z.int().positive().optional().describe('Or the number of a suggested text, from 1'),
    kind: z.enum(['functional', 'non-functional']).optional(),
  }),
  async run({ workspace }, { text, option = 0, kind, ...input }) {
    const { adviser, closeGap } = await loadAnalysis()
    return workspace.change({ label: 'Resolve gap', dryRun: input.dryRun }, (draft) => {
      const { feature, checklist } = openChecklist(workspace, draft, input)
      const item = findItem(checklist, input)
      const { file, line } = item
      if (!isOpenGap(item))
        throw new UserError('refused', `${item.id || 'The item'} is not an open gap.`, { file, line })
      const advice = adviser(draft, feature)(item)
      const wording = text ?? advice.options[option - 1]?.text
      if (!wording) {
        const items = advice.options.map((one, index) => `${index + 1}. ${one.text}`)
        throw new UserError(
          'usage',
          `Give the requirement's text${items.length ? ', or one of these options:' : '.'}`,
          { items },
        )
      }
      const requirement = closeGap(draft, feature, checklist, item, wording, kind ?? advice.kind)
      return { item: { id: item.id, file, line }, requirement }
    })
  },
})
