import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll } from 'vitest'

// Tests and the processes that they start must never see the developer's settings or feature.
const dataFolder = mkdtempSync(join(tmpdir(), 'specboard-data-'))
process.env.SPECBOARD_DATA_DIR = dataFolder
delete process.env.SPECIFY_FEATURE_DIRECTORY
afterAll(() => rmSync(dataFolder, { recursive: true, force: true }))
