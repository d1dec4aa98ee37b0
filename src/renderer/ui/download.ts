const KEEP_ALIVE = 60_000

/** Offers text as a file: Electron asks where to save it, and a browser downloads it. */
export function download(name: string, text: string, type = 'text/plain'): void {
  const url = URL.createObjectURL(new Blob([text], { type }))
  Object.assign(document.createElement('a'), { href: url, download: name }).click()
  setTimeout(() => URL.revokeObjectURL(url), KEEP_ALIVE)
}
