import { describe, expect, test } from 'vitest'
import { validateArtifact } from '../../src/core/formats/autospec/validate'
import { CATALOGUE } from '../../src/core/rules'
import { CORPUS, corpusProjects, openProject } from '../support/project'

describe.skipIf(!CORPUS)('lint on real projects', () => {
  test.each(corpusProjects())('$name', async ({ path }) => {
    const project = await openProject(path)
    const { problems } = await project.call('lint.run', {})
    for (const { rule, file, line } of problems) {
      expect([...CATALOGUE.keys()]).toContain(rule)
      expect(project.read(file).split('\n')[line - 1]).toMatch(/\S/)
    }
    // These are the only things that are really broken in the corpus.
    const errors = problems.filter(({ severity }) => severity === 'error')
    expect(errors.filter(({ rule }) => rule !== 'duplicate-id' && rule !== 'circular-dependency')).toEqual([])

    const statuses = () => project.workspace.features().map(({ tasks }) => tasks.map(({ status }) => status))
    const before = statuses()
    const remaining = (await project.call('lint.fix', {})).problems
    expect(remaining.filter(({ fix }) => fix)).toEqual([])
    expect(statuses()).toEqual(before)

    for (const { path: feature } of project.workspace.discovery.features) {
      const { file } = await project.call('trace.writeAnalysis', { feature })
      expect(validateArtifact(file, project.read(file))).toEqual({ type: 'analysis', valid: true, problems: [] })
    }
  })
})
