import * as z from 'zod'
import { formatOf } from '../../core/formats'
import { DEFAULT_FORMAT, FORMAT_IDS } from '../../core/model/feature'
import { joinPath } from '../../core/text/paths'
import { draftFeature, projectFormat, setUpProject } from '../new-feature'
import { dryRun, noInput, operation, requiredLine } from './define'

const projectInput = z.object({
  project: z
    .string()
    .default('.')
    .transform((path) => joinPath(path))
    .describe('One project of a monorepo'),
  format: z.enum(FORMAT_IDS).optional().describe("By default the project's own"),
  dryRun,
})

export const formats = operation({
  summary: 'The formats that a project can use, and the one that this folder is set up for.',
  input: noInput,
  run: async ({ workspace }) => ({
    formats: FORMAT_IDS.map((id) => {
      const { label, testFirst } = formatOf({ format: id }).traits
      return { id, label, testFirst }
    }),
    inUse: (await projectFormat(workspace, '.'))?.id ?? null,
  }),
})

export const init = operation({
  summary: 'Set the folder up for a format. Files that exist stay as they are.',
  input: projectInput,
  async run({ workspace }, { project, format: id, dryRun }) {
    const format = formatOf({ format: id ?? (await projectFormat(workspace, project))?.id ?? DEFAULT_FORMAT })
    return workspace.change({ label: `Set up for ${format.traits.label}`, dryRun }, async (draft) => {
      await setUpProject(draft, workspace.root, project, format)
      return { format: format.id }
    })
  },
})

export const newFeature = operation({
  summary: 'Make the next numbered feature, with a spec and a plan to fill in.',
  input: projectInput.extend({
    description: requiredLine,
    shortName: requiredLine.optional().describe("The folder's name after the number"),
    number: z.int().min(0).max(99_999).optional(),
    branch: z.boolean().optional().describe('Also create a git branch of the same name and switch to it'),
  }),
  async run({ workspace }, { branch, dryRun, ...request }) {
    const { createBranch, listBranches } = await import('../git/branch')
    const branches = await listBranches(workspace)
    const seal = async ({ BRANCH_NAME }: Awaited<ReturnType<typeof draftFeature>>) => {
      await createBranch(workspace, BRANCH_NAME)
      workspace.emit({ type: 'git' })
    }
    return workspace.change({ label: 'New feature', dryRun, seal: branch ? seal : undefined }, (draft) =>
      draftFeature(draft, workspace, request, branches),
    )
  },
})
