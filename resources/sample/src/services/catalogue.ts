import type { Tool } from '../models/tool.js'

export function searchTools(tools: Tool[], query: string, category?: string): Tool[] {
  const wanted = query.toLowerCase()
  return tools.filter((tool) => tool.name.toLowerCase().includes(wanted) && (!category || tool.category === category))
}
