import { readFile } from 'node:fs/promises'
import { extname } from 'node:path'
import { installedPath } from './installation'

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff2': 'font/woff2',
}

const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  // The editor and the dialogs add style elements. With no other origin allowed, a style can fetch nothing.
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data:",
  "font-src 'self'",
  "connect-src 'self'",
  "worker-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ')

export const SECURITY_HEADERS = {
  'content-security-policy': POLICY,
  'x-content-type-options': 'nosniff',
  'referrer-policy': 'no-referrer',
}

/** A file of the built window, as both Electron and `serve` deliver it. Null for any other path. */
export async function readWindowAsset(pathname: string) {
  const name = pathname === '/' ? 'index.html' : /^\/(assets\/\w[\w.-]*)$/.exec(pathname)?.[1]
  const type = name && TYPES[extname(name)]
  const body = name && type && (await readFile(installedPath('out', 'renderer', name)).catch(() => null))
  return body ? { body, headers: { ...SECURITY_HEADERS, 'content-type': type } } : null
}
