import { app, protocol, session, shell } from 'electron'
import { readWindowAsset } from '../engine/window-assets'

const SCHEME = 'specboard'
export const PAGE_URL = `${SCHEME}://app/`

/** A scheme of our own gives the page an origin that reaches no file, as `file:` would. Call before the app is ready. */
export function declarePageScheme(): void {
  protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges: { standard: true, secure: true } }])
}

export function servePage(): void {
  protocol.handle(SCHEME, async (request) => {
    const asset = await readWindowAsset(new URL(request.url).pathname)
    return asset
      ? new Response(new Uint8Array(asset.body), { headers: asset.headers })
      : new Response(null, { status: 404 })
  })
}

function handToSystem(url: string): void {
  if (/^https?:\/\//i.test(url)) void shell.openExternal(url)
}

/** The page stays where it is, opens no window, gets no permission but to copy, and reaches no network. */
export function confinePages(): void {
  app.on('web-contents-created', (_event, contents) => {
    contents.on('will-navigate', (event, url) => {
      if (url === PAGE_URL) return
      event.preventDefault()
      handToSystem(url)
    })
    contents.on('will-attach-webview', (event) => event.preventDefault())
    contents.setWindowOpenHandler(({ url }) => {
      handToSystem(url)
      return { action: 'deny' }
    })
  })
  const { defaultSession } = session
  const isAllowed = (permission: string) => permission === 'clipboard-sanitized-write'
  defaultSession.setPermissionRequestHandler((_contents, permission, decide) => decide(isAllowed(permission)))
  defaultSession.setPermissionCheckHandler((_contents, permission) => isAllowed(permission))
  // The spell checker would download its dictionaries.
  defaultSession.setSpellCheckerLanguages([])
  defaultSession.setSpellCheckerEnabled(false)
  const network = { urls: ['http://*/*', 'https://*/*', 'ws://*/*', 'wss://*/*'] }
  defaultSession.webRequest.onBeforeRequest(network, (_details, decide) => decide({ cancel: true }))
}
