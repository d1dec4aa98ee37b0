import { randomBytes, timingSafeEqual } from 'node:crypto'
import { once } from 'node:events'
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { UserError } from '../../core/model/errors'
import { LIMITS } from '../../core/model/limits'
import { causeOf, errorCode } from '../../engine/files/system-error'
import { answer } from '../../engine/operations'
import type { Session } from '../../engine/session'
import { readWindowAsset, SECURITY_HEADERS } from '../../engine/window-assets'

// Any port, because a tunnel may forward from another one. The name is what stops DNS rebinding.
const LOOPBACK_HOST = /^(127\.0\.0\.1|localhost|\[::1\])(:\d+)?$/
// Saving a document sends its old and its new text, escaped.
const MAX_BODY_BYTES = LIMITS.fileBytes * 4

// Lets the page's other first files go out before the engine takes the thread.
const ASSET_GRACE = 5

function sendJson(response: ServerResponse, status: number, value: unknown): void {
  response.writeHead(status, { ...SECURITY_HEADERS, 'content-type': 'application/json', 'cache-control': 'no-store' })
  response.end(JSON.stringify(value))
}

function refuse(response: ServerResponse, status: number, message: string): void {
  sendJson(response, status, { error: { code: 'refused', message } })
}

function hasToken(request: IncomingMessage, url: URL, token: string): boolean {
  const given = Buffer.from(
    request.headers.authorization?.replace(/^Bearer /, '') ?? url.searchParams.get('token') ?? '',
  )
  return given.length === token.length && timingSafeEqual(given, Buffer.from(token))
}

async function readJson(request: IncomingMessage): Promise<unknown> {
  const chunks: Buffer[] = []
  let size = 0
  for await (const chunk of request) {
    size += chunk.length
    if (size > MAX_BODY_BYTES) throw new Error('the request is too large')
    chunks.push(chunk)
  }
  return JSON.parse(Buffer.concat(chunks).toString() || '{}')
}

function streamEvents(session: Session, response: ServerResponse): void {
  response.writeHead(200, { ...SECURITY_HEADERS, 'content-type': 'text/event-stream', 'cache-control': 'no-store' })
  response.write(': open\n\n')
  const unsubscribe = session.subscribe((event) => response.write(`data: ${JSON.stringify(event)}\n\n`))
  response.on('close', unsubscribe)
}

async function respond(
  engine: () => Promise<Session>,
  token: string,
  request: IncomingMessage,
  response: ServerResponse,
) {
  const { host = '', origin } = request.headers
  if (!LOOPBACK_HOST.test(host) || (origin !== undefined && origin !== `http://${host}`)) {
    return refuse(response, 403, 'Specboard answers only its own page, on this machine.')
  }
  const url = new URL(request.url ?? '/', `http://${host}`)
  // Scripts and styles are the same for everyone and hold nothing of the folder.
  if (!url.pathname.startsWith('/assets/') && !hasToken(request, url, token)) {
    return refuse(
      response,
      401,
      'The token is missing or from an earlier run. Open the address that Specboard printed.',
    )
  }
  if (request.method === 'POST' && url.pathname.startsWith('/api/')) {
    return sendJson(
      response,
      200,
      await answer(await engine(), url.pathname.slice('/api/'.length), await readJson(request)),
    )
  }
  if (request.method === 'GET' && url.pathname === '/events') return streamEvents(await engine(), response)
  const asset = request.method === 'GET' && (await readWindowAsset(url.pathname))
  if (!asset) return refuse(response, 404, 'There is nothing at this address.')
  response.writeHead(200, asset.headers).end(asset.body)
  // The browser now needs a while for the script, in which the engine can read the folder.
  if (url.pathname.endsWith('.js')) setTimeout(engine, ASSET_GRACE)
}

/** Serves the window on the loopback interface. Port 0 takes a free one. `start` is called once, when first needed. */
export async function serve(start: () => Promise<Session>, port: number): Promise<string> {
  let started: Promise<Session> | undefined
  const engine = () => (started ??= start())
  const token = randomBytes(24).toString('hex')
  const server = createServer((request, response) => {
    respond(engine, token, request, response).catch((error) => refuse(response, 400, `Bad request: ${causeOf(error)}`))
  })
  try {
    await once(server.listen(port, '127.0.0.1'), 'listening')
  } catch (error) {
    const cause = errorCode(error) === 'EADDRINUSE' ? 'it is in use' : causeOf(error)
    throw new UserError('failed', `Port ${port} cannot be used because ${cause}. Choose another with --port.`)
  }
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/?token=${token}`
}
