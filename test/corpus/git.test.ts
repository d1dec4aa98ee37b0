import { describe, expect, it } from 'vitest'
import { isolateGit, withVerbs } from '../engine/git/support'
import { CORPUS, corpusProjects, openProject } from '../support/project'

describe.skipIf(!CORPUS)('commit and revert on real task lists', () => {
  isolateGit()

  it.for(corpusProjects())('$name', async ({ path }, { skip }) => {
    const opened = await openProject(path)
    const openTasks = ({ tasks }) => tasks.filter(({ status }) => status === 'todo')
    const feature = opened.workspace.features().find((candidate) => openTasks(candidate).length > 1)
    if (!feature) skip('It has no two open tasks')
    const project = withVerbs(opened.initGit(), { feature: feature.path })
    const [task, other] = openTasks(feature)
    const statuses = () => project.workspace.feature(feature.path).tasks.map(({ status }) => status)
    const before = statuses()

    await project.call('tasks.setStatus', { feature: feature.path, task: other.key, status: 'done' })
    const { message } = await project.commit(task.key)
    if (!task.commit) expect(message).toMatch(/^(?=.{1,72}\n)[a-z]+(\(.+?\))?: \S/)
    project.git('checkout', '--', '.')
    expect(statuses()).toEqual(before.with(feature.tasks.indexOf(task), 'done'))

    await project.run('revert', { task: task.key, force: true })
    expect(statuses()).toEqual(before)
    expect(project.status()).toEqual([])
  })
})
