import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { _electron } from '@playwright/test'
import { encode } from 'iconv-lite'
import { expect, test } from '../e2e/support'
import { electronBinary, ROOT_FLAGS } from '../e2e/support/hosts'
import { CHECKOUT } from '../support/folder'
import { TASKS, TASKS_FILE } from '../support/plans'

// Linux only, as CI is. Each takes a minute or more, so `npm test` leaves them to `npm run test:install`.

const run = (program, args, options) => execFileSync(program, args, { encoding: 'utf8', ...options })

// Reading it needs the libraries that are installed beside the bundle.
const IN_UTF16 = { [TASKS_FILE]: encode(TASKS, 'utf-16le', { addBOM: true }) }

const SOURCES = {
  'npm pack': (folder) =>
    folder.path(run('npm', ['pack', '--silent', '--pack-destination', folder.root], { cwd: CHECKOUT }).trim()),
  'a git URL': () => `git+${pathToFileURL(CHECKOUT)}`,
}

for (const [name, sourceIn] of Object.entries(SOURCES)) {
  test(`installed from ${name}, specboard runs commands and opens the sample`, async ({ folder, env }) => {
    const prefix = folder({ 'package.json': '{}' })
    run('npm', ['install', '--no-audit', '--no-fund', '--loglevel=error', sourceIn(prefix)], { cwd: prefix.root })
    const specboard = prefix.path('node_modules/.bin/specboard')
    expect(JSON.parse(run(specboard, ['tasks', '--json'], { cwd: folder(IN_UTF16).root, env })).tasks).toHaveLength(4)

    const app = spawn(specboard, { cwd: folder().root, env, stdio: ['ignore', 'pipe', 'inherit'] })
    const [firstWords] = await once(app.stdout, 'data')
    app.kill()
    await once(app, 'exit')
    expect(String(firstWords)).toContain(`Specboard is open on ${join(env.SPECBOARD_DATA_DIR, 'toolshed')}`)
  })
}

test('the unpacked app starts on its sample, and opens a folder', async ({ folder, env }) => {
  const work = folder()
  // An app that the runtime carries would be started in place of ours.
  cpSync(dirname(electronBinary()), work.path('runtime'), {
    recursive: true,
    filter: (path) => !/resources\/app$/.test(path),
  })
  const options = [`-c.electronDist=${work.path('runtime')}`, `-c.directories.output=${work.path('dist')}`]
  run('npx', ['electron-builder', '--linux', 'dir', ...options], { cwd: CHECKOUT })

  const executablePath = work.path('dist/linux-unpacked/specboard')
  for (const [args, task] of [
    [[], /T009/],
    [[folder(IN_UTF16).root], /T004/],
  ]) {
    const app = await _electron.launch({ executablePath, args: [...ROOT_FLAGS, ...args], env })
    await expect((await app.firstWindow()).getByRole('checkbox', { name: task })).toBeVisible()
    await app.close()
  }
})
