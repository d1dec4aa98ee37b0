import type { Files } from '../../files/files'
import { joinPath } from '../../text/paths'

const TEMPLATE_FOLDERS = ['.specify/templates/overrides', '.specify/templates', 'templates']

/** The text of the project's own template of this name, such as `spec-template.md`. */
export function projectTemplate(files: Files, project: string, name: string): string | null {
  for (const folder of TEMPLATE_FOLDERS) {
    const text = files.read(joinPath(project, folder, name))
    if (text !== null) return text
  }
  return null
}
