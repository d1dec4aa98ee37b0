import { describe, expect, it } from 'vitest'
import { formatOf } from '../../src/core/formats'
import { validateArtifact } from '../../src/core/formats/autospec/validate'
import { readChecklists } from '../../src/core/formats/checklists'
import { readFeatureSpec } from '../../src/core/formats/design'
import { buildGraph, prerequisitesOf } from '../../src/core/graph'
import { canonicalId } from '../../src/core/model/ids'
import { CORPUS, corpusProjects, openProject } from '../support/project'

const words = (text) => text.match(/[\p{L}\p{N}]+/gu)?.join(' ') ?? ''

function contentsOf({ files }, feature) {
  const spec = readFeatureSpec(files, feature)
  return {
    tasks: feature.tasks.map(({ title, status, parallel, files, story }) => ({
      title,
      status,
      parallel,
      files,
      story: canonicalId(story ?? ''),
    })),
    requirements: spec?.requirements.map(({ text }) => words(text)).sort(),
    stories: spec?.stories.map(({ id }) => canonicalId(id)),
    items: readChecklists(files, feature).flatMap(({ items }) =>
      items.map(({ question, state }) => ({ question, state })),
    ),
  }
}

describe.skipIf(!CORPUS)('converting the corpus to YAML', () => {
  it.each(corpusProjects(['speckit', 'specswarm', 'specimin']))(
    'loses nothing of $name',
    { timeout: 120_000 },
    async ({ path }) => {
      const { workspace, call, bytes } = await openProject(path)
      for (const before of workspace.features()) {
        const expected = contentsOf(workspace, before)
        const originals = before.documents.map(({ file }) => bytes(file))
        const { files, notes } = await call('artifacts.migrate', { feature: before.path })
        const after = workspace.feature(before.path)
        expect(after.format).toBe('autospec')
        expect(before.documents.every(({ file }, index) => bytes(file).equals(originals[index]))).toBe(true)
        for (const { path: file } of files) expect(validateArtifact(file, workspace.files.read(file)).valid).toBe(true)
        expect.soft(contentsOf(workspace, after)).toEqual(expected)

        const [old, now] = [before, after].map((feature) => buildGraph(feature, formatOf(feature).traits))
        const places = new Map([old, now].flatMap(({ tasks }) => tasks.map((task, index) => [task, index])))
        const indexes = (tasks) => tasks.map((task) => places.get(task))
        const lost = before.tasks.flatMap((task, index) => {
          const kept = new Set(indexes(prerequisitesOf(now, after.tasks[index], { statedOnly: true })))
          const stated = indexes(prerequisitesOf(old, task, { statedOnly: true, direct: true }))
          const setAside = after.tasks[index].text.split('unresolved_dependencies')[1] ?? ''
          return stated
            .filter((on) => !kept.has(on) && !setAside.includes(`"${after.tasks[on].id}"`))
            .map((on) => `${task.id} on ${before.tasks[on].id}`)
        })
        expect.soft(lost, before.path).toEqual([])
        if (old.cycles.length === 0)
          expect
            .soft(
              notes.filter(({ message }) => message.includes('makes a cycle')),
              before.path,
            )
            .toEqual([])
        const waves = (graph) => graph.waves.map(indexes)
        if (new Set(before.tasks.map(({ file }) => file)).size === 1 && old.cycles.length === 0) {
          expect.soft(JSON.stringify(waves(now)) === JSON.stringify(waves(old)), `waves of ${before.path}`).toBe(true)
        }
      }
    },
  )
})
