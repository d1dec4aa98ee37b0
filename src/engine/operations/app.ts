import { basename } from 'node:path'
import * as z from 'zod'
import { currentBranch, locateRepository } from '../git/locate'
import { readSettings, rememberFolder, updateSettings } from '../settings'
import { isFolder, type Workspace } from '../workspace'
import { noInput, operation } from './define'

function describeFolder({ root, undoState }: Workspace) {
  const repository = locateRepository(root)
  return {
    root,
    name: basename(root),
    isMissing: !isFolder(root),
    isRepository: repository !== null,
    branch: repository && currentBranch(repository),
    undoState,
    place: readSettings().places[root] ?? {},
  }
}

export const state = operation({
  summary: 'The opened folder, if any, and the recent ones.',
  input: noInput,
  run: (session) => ({
    folder: session.isOpen ? describeFolder(session.workspace) : null,
    recentFolders: readSettings().recentFolders.filter(isFolder),
  }),
})

export const open = operation({
  summary: 'Open a folder in place of the current one.',
  input: z.object({ folder: z.string().min(1) }),
  async run(session, { folder }) {
    const { root } = await session.open(folder)
    rememberFolder(root)
    return { root }
  },
})

export const openSample = operation({
  summary: 'Open a writable copy of the sample project.',
  input: noInput,
  async run(session) {
    const { prepareSample } = await import('../sample')
    return open.run(session, { folder: await prepareSample() })
  },
})

export const remember = operation({
  summary: "Keep the window's place in the opened folder, in the user's settings.",
  input: z.object({ place: z.record(z.string(), z.json()) }),
  run({ workspace: { root } }, { place }) {
    updateSettings(({ places }) => ({ places: { ...places, [root]: { ...places[root], ...place } } }))
    return {}
  },
})

export const undo = operation({
  summary: 'Take back the last change made here, keeping what others changed since.',
  input: noInput,
  run: ({ workspace }) => workspace.travel('undo'),
})

export const redo = operation({
  summary: 'Make the last undone change again.',
  input: noInput,
  run: ({ workspace }) => workspace.travel('redo'),
})
