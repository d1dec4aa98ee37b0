import { referencesIn } from '../../../model/references'

/** The ID of a requirement, criterion or decision. */
export const REF =
  '(?:N?FR|NFT|SC|AC|REQ|ADR|UC|INV|OBS|BR|RF|RNF)(?:-[A-Z]{1,6}){0,2}-?\\d{1,6}(?:\\.\\d{1,3})?[a-z]?|R\\d{2,3}'

const HOLDS_REF = new RegExp(REF)
const IS_REF = new RegExp(`^(?:${REF})$`)

export function refsIn(text: string): string[] {
  if (!HOLDS_REF.test(text)) return []
  return [...new Set(referencesIn(text).filter((id) => IS_REF.test(id)))]
}
