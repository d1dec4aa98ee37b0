import { type Files, findEntry } from '../../files/files'
import { documentsOf, type Feature } from '../../model/feature'
import { baseName, isYamlPath, joinPath, parentOf } from '../../text/paths'

const DEVICE_NAME = /^(?:con|prn|aux|nul|com\d|lpt\d)$/

function slugOf(domain: string): string {
  const slug = (domain.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? []).slice(0, 5).join('-')
  const short = [...slug].slice(0, 48).join('') || 'custom'
  return DEVICE_NAME.test(short) ? `${short}-review` : short
}

/** The domain's existing checklist, or with `isNew` the first free name. A new one is YAML where the spec is. */
export function targetOf(files: Files, feature: Feature, specFile: string, domain: string, isNew: boolean): string {
  const isOneFile = feature.documents.some(({ file }) => file === feature.path)
  const folder = isOneFile
    ? joinPath(parentOf(feature.path), 'checklists', baseName(feature.path).replace(/\.\w+$/, ''))
    : parentOf(documentsOf(feature, 'checklist')[0] ?? joinPath(feature.path, 'checklists', 'first'))
  const extensions = isYamlPath(specFile) ? ['yaml', 'yml', 'md'] : ['md', 'yaml', 'yml']
  for (let copy = 1; ; copy++) {
    const stem = joinPath(folder, slugOf(domain) + (copy > 1 ? `-${copy}` : ''))
    const existing = extensions.map((extension) => findEntry(files, `${stem}.${extension}`)).find(Boolean)
    if (!existing || !isNew) return existing ?? `${stem}.${extensions[0]}`
  }
}
