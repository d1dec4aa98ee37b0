/** The rules of `git check-ref-format`, which also keep a name from leading out of `refs/`. */
export function isRefName(name: string): boolean {
  const isBadPart = (part: string) => part === '' || part.startsWith('.') || part.endsWith('.lock')
  return !/[\p{Cc} ~^:?*[\\]|\.\.|@\{|\.$|^@$|^-/u.test(name) && !name.split('/').some(isBadPart)
}

/** Any text as one part of a ref's name. */
export function refSlug(text: string): string {
  return text.replace(/[^\p{L}\p{N}_.]+|\.{2,}|\.(?=lock$)/gu, '-').replace(/^[-.]+|[-.]$/g, '') || '_'
}
