import { spawn } from 'node:child_process'
import { request } from 'node:http'
import { expect, onTestFinished, test } from 'vitest'
import { CLI, printedUrl } from '../support/folder'
import { TASKS_FILE as FILE, LISTS, TASKS, ticked } from '../support/plans'
import { tempFolder } from '../support/project'

async function start(args, env = {}) {
  const child = spawn(process.execPath, [CLI, ...args, '--no-open'], { env: { ...process.env, ...env } })
  onTestFinished(() => void child.kill())
  const messages = []
  child.stderr.on('data', (chunk) => messages.push(String(chunk)))
  const url = new URL(await printedUrl(child))
  // Not fetch, which will not send another Host.
  const send = (path, { body = '', ...options } = {}) =>
    new Promise((resolve, reject) => {
      const onResponse = async (response) =>
        resolve({ status: response.statusCode, headers: response.headers, text: (await response.toArray()).join('') })
      request({ host: url.hostname, port: url.port, path, ...options }, onResponse)
        .on('error', reject)
        .end(body)
    })
  return { url, token: url.searchParams.get('token'), send, messages }
}

test('answers only its own page, with the token', async () => {
  const folder = tempFolder(LISTS)
  const { url, token, send } = await start(['serve', folder.root])
  const body = JSON.stringify({ feature: '001-lists', task: 'T002', status: 'done' })
  const tick = async (headers) =>
    (
      await send('/api/tasks.setStatus', {
        method: 'POST',
        body,
        headers: { authorization: `Bearer ${token}`, ...headers },
      })
    ).status

  expect(url.hostname).toBe('127.0.0.1')
  expect(await tick({ authorization: `Bearer ${'0'.repeat(token.length)}` })).toBe(401)
  expect(await tick({ host: 'rebound.invalid' })).toBe(403)
  expect(await tick({ origin: 'http://other.invalid' })).toBe(403)
  expect((await send('/')).status).toBe(401)
  expect((await send('/events')).status).toBe(401)
  expect((await send('/assets/..%2f..%2f..%2fpackage.json')).status).toBe(404)
  expect(folder.read(FILE)).toBe(TASKS)

  expect(await tick({ origin: url.origin })).toBe(200)
  expect(folder.read(FILE)).toBe(ticked(TASKS, 'T002'))
  expect((await send(`/?token=${token}`)).headers['content-security-policy']).toContain("default-src 'none'")
})

test('explains a bad request and goes on serving', async () => {
  const { token, send } = await start(['serve', tempFolder(LISTS).root])
  const post = async (name, body) =>
    JSON.parse((await send(`/api/${name}?token=${token}`, { method: 'POST', body })).text)
  expect((await post('tasks.list', '{')).error.message).toMatch(/Bad request/)
  expect((await post('tasks.constructor', '{}')).error.message).toMatch(/no operation/)
  expect((await post('tasks.list', '{"feature":1}')).error.message).toMatch(/^feature: /)
  expect((await post('features.list', '{}')).result.features).toHaveLength(1)
})

test('says when its port is taken', async () => {
  const folder = tempFolder(LISTS)
  const { url } = await start(['serve', folder.root])
  expect(folder.cli('serve', '--port', url.port)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('in use'),
  })
})

test('without Electron, open says so in one line and serves the sample from a repository of its own', async () => {
  const data = tempFolder()
  const env = { ELECTRON_OVERRIDE_DIST_PATH: data.path('nothing'), SPECBOARD_DATA_DIR: data.root }
  const { token, send, messages } = await start(['open', '--sample'], env)
  const { result } = JSON.parse((await send(`/api/app.state?token=${token}`, { method: 'POST' })).text)
  expect(messages.join('')).toMatch(/^[^\n]+, so Specboard is served to a browser\.\n$/)
  expect(result.folder).toMatchObject({ root: data.path('toolshed'), isRepository: true })
  expect(data.git('-C', 'toolshed', 'log', '--format=%(trailers:key=Task,valueonly)')).toContain('T008')
  expect(data.git('-C', 'toolshed', 'status', '--porcelain')).toBe('?? src/services/catalogue.ts')
})
