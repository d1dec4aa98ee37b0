// Makes a fresh checkout ready, so that `npm start` and `npm test` need no step before them.
import { existsSync, readFileSync } from 'node:fs'
import { npm } from './system.mjs'

const { dependencies, devDependencies } = JSON.parse(readFileSync('package.json', 'utf8'))
const isInstalled = Object.keys({ ...dependencies, ...devDependencies }).every((name) =>
  existsSync(`node_modules/${name}`),
)

// Installing builds too.
const succeeded = isInstalled ? npm('run', '--silent', 'build') : npm('ci', '--include=dev', '--no-audit', '--no-fund')
process.exit(succeeded ? 0 : 1)
