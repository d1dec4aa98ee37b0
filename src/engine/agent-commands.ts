import type { Files } from '../core/files/files'
import { withLineFeeds } from '../core/text/line-ends'
import { baseName, joinPath } from '../core/text/paths'
import { digest } from './files/lock'

const TEMPLATES = import.meta.glob<string>('../../resources/commands/*.md', {
  eager: true,
  query: '?raw',
  import: 'default',
})

const CHECKSUM_LINE = /^checksum: (\w+)\n/m
const checksumOf = (text: string) => digest(text).slice(0, 16)
const field = (text: string, name: string) => new RegExp(`^${name}: "?(.*?)"?$`, 'm').exec(text)?.[1] ?? null

/** The checksum travels in the file, so that a later release can tell an older template from an edited one. */
function stamped(template: string): string {
  return template.replace('\n---\n', `\nchecksum: ${checksumOf(template)}\n---\n`)
}

/** Each template that Specboard ships, against its copy in `target`. */
export function agentCommands(files: Files, target: string) {
  return Object.entries(TEMPLATES).map(([source, template]) => {
    const file = joinPath(target, `specboard.${baseName(source)}`)
    const onDisk = files.read(file)
    // Git may have checked it out with CRLF, which is not an edit.
    const text = onDisk === null ? null : withLineFeeds(onDisk)
    const content = stamped(template)
    return {
      name: baseName(file).replace(/\.md$/, ''),
      file,
      status: text === null ? ('missing' as const) : text === content ? ('current' as const) : ('outdated' as const),
      modified: text !== null && CHECKSUM_LINE.exec(text)?.[1] !== checksumOf(text.replace(CHECKSUM_LINE, '')),
      version: field(template, 'version'),
      installedVersion: text && field(text, 'version'),
      description: field(template, 'description'),
      content,
    }
  })
}
