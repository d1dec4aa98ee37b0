import { existsSync, readdirSync, realpathSync } from 'node:fs'
import { join } from 'node:path'
import { onTestFinished } from 'vitest'
import { callerOf } from '../../src/engine/operations'
import { Session } from '../../src/engine/session'
import { Folder } from './folder'

/** A temporary folder that is removed after the test. */
export function tempFolder(source?: ConstructorParameters<typeof Folder>[0]) {
  const folder = new Folder(source)
  onTestFinished(() => folder.remove())
  return folder
}

/** The same, opened in the engine. */
export async function openProject(source?: ConstructorParameters<typeof Folder>[0], options = {}) {
  const folder = tempFolder(source)
  const session = new Session(options)
  const workspace = await session.open(folder.root)
  onTestFinished(() => session.close())
  return Object.assign(folder, { session, workspace, call: callerOf(session) })
}

/** Other people's files, which are never committed. Tests on them run only where this is set. */
export const CORPUS = process.env.SPECBOARD_CORPUS && realpathSync(process.env.SPECBOARD_CORPUS)

export function corpusProjects(families = ['speckit', 'specswarm', 'specimin', 'fase', 'autospec']) {
  if (!CORPUS) return []
  return families
    .filter((family) => existsSync(join(CORPUS, family)))
    .flatMap((family) =>
      readdirSync(join(CORPUS, family)).map((name) => ({
        name: `${family}/${name}`,
        path: join(CORPUS, family, name),
      })),
    )
}
