import { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js'
import { StdioServerTransport } from '@modelcontextprotocol/sdk/server/stdio.js'
import type { CallToolResult } from '@modelcontextprotocol/sdk/types.js'
import * as z from 'zod'
import { version } from '../../../package.json'
import { type ErrorCode, reportOf } from '../../core/model/errors'
import { currentFeature } from '../../engine/current-feature'
import { loadOperation, runOperation } from '../../engine/operations'
import type { Context } from '../context'
import { errorText } from '../output'
import { TOOLS, type Tool } from './tools'

const INSTRUCTIONS =
  'Change task lists and checklists with these tools, not by editing their files. The usual round is gate, next, task, then commit. Results leave out fields that are null or empty.'

const ADVICE: Partial<Record<ErrorCode, string>> = {
  usage: 'Correct the arguments and call again. The "features" tool lists what "feature" takes.',
  refused: 'The "tasks" and "checklists" tools list the IDs and lines that exist.',
  stale: 'Read it again, then repeat the call.',
  invalid: 'Mend the file at that line, then repeat the call.',
}

/** A result's own lists stay even when empty, since "no tasks" is an answer. */
function compactJson(result: unknown): string {
  return JSON.stringify(result, function (this: unknown, _key, value) {
    const isEmpty = value === null || (Array.isArray(value) && value.length === 0)
    return isEmpty && this !== result ? undefined : value
  })
}

async function callTool(
  context: Context,
  tool: Tool,
  input: Record<string, unknown>,
  hasFeature: boolean,
): Promise<CallToolResult> {
  const { session, options, folder } = context
  try {
    // Nothing watches the folder here, and agents make features between calls.
    session.workspace.rescan()
    const hints = { feature: (input.feature as string | undefined) ?? options.feature, folder, writes: tool.writes }
    const feature = hasFeature ? currentFeature(session.workspace, hints).path : undefined
    const result = await runOperation(session, tool.operation, { ...input, feature })
    return { content: [{ type: 'text', text: compactJson(tool.compact?.(result as never) ?? result) }] }
  } catch (error) {
    const report = reportOf(error)
    // Messages name the command line's flags, and here those are arguments.
    const message = errorText(report).replace(/--(feature|line|force)\b/g, 'the "$1" argument')
    return {
      isError: true,
      content: [{ type: 'text', text: [message, ADVICE[report.code]].filter(Boolean).join('\n') }],
    }
  }
}

export async function serveMcp(context: Context): Promise<void> {
  const server = new McpServer({ name: 'specboard', version }, { instructions: INSTRUCTIONS })
  for (const [name, tool] of Object.entries(TOOLS)) {
    const { summary, input } = await loadOperation(tool.operation)
    const hidden = ['seen', ...(tool.hidden ?? [])]
    const fields = Object.entries<z.ZodType>(input instanceof z.ZodObject ? input.shape : {})
    const shape = Object.fromEntries(fields.filter(([field]) => !hidden.includes(field)))
    const hasFeature = 'feature' in shape
    if (hasFeature)
      shape.feature = z.string().optional().describe("Path or folder name; by default the branch's or the only one")
    server.registerTool(
      name,
      // Strict, so that a misspelt "dryRun" is an error and not a write.
      {
        description: summary,
        inputSchema: z.strictObject(shape),
        annotations: { readOnlyHint: !tool.writes, openWorldHint: false },
      },
      (args) => callTool(context, tool, args, hasFeature),
    )
  }
  await server.connect(new StdioServerTransport())
}
