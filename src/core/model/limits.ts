/** Far above real use. Past them a file is refused at once, and below them time grows linearly. */
export const LIMITS = {
  fileBytes: 20 * 1024 * 1024,
  tasks: 100_000,
  /** Each line costs memory, and a file within the size limit could hold twenty million. */
  lines: 1_000_000,
  yamlDepth: 100,
  yamlAliases: 1000,
  folderDepth: 8,
} as const
