import { describe, expect, it } from 'vitest'
import { FEATURE, isolateGit, LIST, repository, SETUPS, TASKS, tick } from './support'

isolateGit()
const OTHER = 'specs/002-tags'

describe.each(SETUPS.slice(0, 2))('history $setup', (setup) => {
  it('matches by trailer, and guesses by subject only where the feature is touched', async () => {
    const project = await repository(setup, { [`${OTHER}/tasks.md`]: '- [ ] T001 Other\n- [ ] T002 Another\n' })
    await project.commit('T001', { message: 'Ours' })
    await project.commit('T001', { feature: OTHER, message: 'Theirs, not T002' })
    project.save('Mentions T002 and touches nothing')
    project.save('Shared ID and no feature\n\nTask: T002')
    project.save('Own ID and no feature\n\nTask: T005')
    project.write(LIST, tick(project.read(LIST), 'T002', 'T003', 'T004'))
    project.save('Finish T002-T004, not T0011')
    project.save(`Elsewhere\n\nTask: T004\nFeature: ${FEATURE}\n\nSigned-off-by: Test <test@example.invalid>`)

    const { commits } = await project.run('commits')
    expect(commits.map(({ subject, tasks, guess }) => [subject, tasks.join(), guess])).toEqual([
      ['Elsewhere', 'T004', false],
      ['Finish T002-T004, not T0011', 'T002,T003,T004', true],
      ['Own ID and no feature', 'T005', false],
      ['Ours', 'T001', false],
    ])
  })

  it('follows merges, and reverts that git made', async () => {
    const project = await repository(setup)
    project.git('checkout', '-b', 'side')
    const { commit } = await project.commit('T001')
    project.git('checkout', 'main')
    project.git('merge', '--no-ff', '--message', 'Merge T001', 'side')
    project.git('revert', '--no-edit', commit)
    const states = async () =>
      (await project.run('commits')).commits.map(({ isRevert, reverted }) => [isRevert, reverted])
    expect(await states()).toEqual([
      [true, false],
      [false, true],
    ])
    project.git('revert', '--no-edit', 'HEAD')
    expect(await states()).toEqual([
      [true, false],
      [true, true],
      [false, false],
    ])
  })

  it('points out missing files and missing ticks, and counts progress', async () => {
    const project = await repository(setup, { 'web/src/tag.ts': 'x' })
    await project.commit('T001')
    await project.commit('T002')
    project.save(`Search\n\nTask: T004\nFeature: ${FEATURE}`)
    expect((await project.run('history')).mismatches).toMatchObject([
      { kind: 'not-ticked', task: 'T004', file: LIST, line: 11 },
      { kind: 'missing-file', task: 'T001', message: expect.stringContaining('src/note.ts') },
    ])
    expect((await project.run('progress')).progress.map(({ done, total }) => `${done}/${total}`)).toEqual([
      '0/5',
      '1/5',
      '2/5',
    ])
  })

  it("gives a commit's files and diffs", async () => {
    const project = await repository(setup)
    project.write('README.md', 'Notes\nMore')
    project.write('logo.png', Buffer.from([0x89, 0, 0, 0, 0xff]))
    const { commit } = await project.commit('T001', { paths: ['.'] })
    expect((await project.run('show', { commit })).files.map(({ file }) => file)).toEqual([
      'README.md',
      'logo.png',
      LIST,
    ])
    expect((await project.run('diff', { commit })).diffs.slice(0, 2)).toEqual([
      {
        file: 'README.md',
        kind: 'modified',
        note: null,
        patch: '@@ -1,1 +1,2 @@\n Notes\n+More\n\\ No newline at end of file\n',
      },
      { file: 'logo.png', kind: 'added', note: 'A binary file.', patch: '' },
    ])
  })
})

it('tells apart tasks that share an ID', async () => {
  const project = await repository({}, { [LIST]: TASKS.replace('T005', 'T004') })
  await project.commit('T004', { line: 12 })
  const { key } = project.workspace.feature(FEATURE).tasks[4]
  expect((await project.run('commits')).commits).toMatchObject([{ tasks: ['T004'], taskKeys: [key], guess: false }])
  await project.run('revert', { task: 'T004', line: 12 })
  expect(project.git('diff', 'HEAD~2')).toBe('')
})
