import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { commitMessage } from '../core/commits/message'
import { joinPath } from '../core/text/paths'
import { dataPath } from './data-folder'
import { installedPath } from './installation'
import { Workspace } from './workspace'

const AUTHOR = { name: 'Specboard sample', email: 'sample@specboard.invalid' }

const sourceOf = (path: string) => installedPath('resources', 'sample', path)

function filesUnder(folder: string): string[] {
  return readdirSync(sourceOf(folder), { withFileTypes: true }).flatMap((entry) =>
    entry.isDirectory() ? filesUnder(joinPath(folder, entry.name)) : joinPath(folder, entry.name),
  )
}

/** Gives each finished task a commit, and leaves the task in progress uncommitted, so that there is something to try. */
async function buildSample(root: string): Promise<void> {
  // By reading and writing, because the source may be read-only or inside a packed app.
  const put = (file: string, text = readFileSync(sourceOf(file), 'utf8')) => {
    mkdirSync(dirname(join(root, file)), { recursive: true })
    writeFileSync(join(root, file), text)
  }
  for (const file of [...filesUnder('specs'), ...filesUnder('.specify'), 'README.md']) put(file)
  const done = new Workspace(root)
    .features()
    .flatMap((feature) => feature.tasks.filter(({ status }) => status === 'done').map((task) => ({ feature, task })))
  const setBox = ({ id, file }: { id: string; file: string }, from: string, to: string) =>
    put(file, readFileSync(join(root, file), 'utf8').replace(`[${from}] ${id}`, `[${to}] ${id}`))

  for (const { task } of done) setBox(task, 'x', ' ')
  const commitAll = await (await import('./git/init')).createRepository(root, AUTHOR)
  await commitAll('docs: plan borrowing and reminders')
  for (const { feature, task } of done) {
    for (const file of task.files) put(file)
    setBox(task, ' ', 'x')
    await commitAll(commitMessage(feature, feature.path, task))
  }
  for (const file of filesUnder('.')) if (!existsSync(join(root, file))) put(file)
}

/** The user's own copy of the sample project, in a repository of its own. It is made once, so what they do in it stays. */
export async function prepareSample(): Promise<string> {
  const folder = dataPath('toolshed')
  if (existsSync(folder)) return folder
  mkdirSync(dataPath(), { recursive: true })
  const unfinished = mkdtempSync(`${folder}-`)
  await buildSample(unfinished)
  renameSync(unfinished, folder)
  return folder
}
