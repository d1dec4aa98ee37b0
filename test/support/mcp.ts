import { Client } from '@modelcontextprotocol/sdk/client/index.js'
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js'
import { CLI } from './folder'

/** The SDK's client on `specboard mcp`. `use` gives a tool's parsed result, or `{ error }` with its text. */
export async function connectAgent(folder, env = process.env) {
  const client = new Client({ name: 'test', version: '1' })
  await client.connect(
    new StdioClientTransport({ command: process.execPath, args: [CLI, 'mcp'], cwd: folder.root, env }),
  )
  async function use(name, args = {}) {
    const { isError, content } = await client.callTool({ name, arguments: args })
    return isError ? { error: content[0].text } : JSON.parse(content[0].text)
  }
  return { client, use }
}
