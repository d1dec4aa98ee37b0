// Runs bench/<name>.ts, by default the speed benchmark. Vite loads it, so it can import the TypeScript source.
import { createServer, createServerModuleRunner } from 'vite'

const [name = 'speed'] = process.argv.splice(2, 1)
const server = await createServer({ configFile: false, logLevel: 'error', server: { ws: false, watch: null } })
try {
  await createServerModuleRunner(server.environments.ssr, { hmr: false }).import(`./bench/${name}.ts`)
} finally {
  await server.close()
}
