import * as z from 'zod'
import { findChecklistFile } from '../../../core/checklists/find'
import type { Draft } from '../../../core/files/draft'
import { readChecklist, requireReadable } from '../../../core/formats/checklists'
import type { Workspace } from '../../workspace'
import { dryRun, featureInput } from '../define'

export const checklistInput = featureInput.extend({ file: z.string().describe("The checklist's path or name"), dryRun })

export const itemInput = checklistInput.extend({
  item: z.string().describe("The item's ID, its line number, or words of it"),
  line: z.int().positive().optional().describe('Chooses among items that share an ID'),
  seen: z.string().optional().describe("The item's question as last read; the call is refused if it has changed"),
})

export function openChecklist(workspace: Workspace, draft: Draft, input: z.output<typeof checklistInput>) {
  const feature = workspace.featureIn(draft, input.feature)
  return { feature, checklist: requireReadable(readChecklist(draft, findChecklistFile(feature, input.file))) }
}
