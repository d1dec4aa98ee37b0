import { encode } from 'iconv-lite'
import { expect, test } from 'vitest'
import { TASKS_FILE as FILE, ticked } from '../support/plans'
import { openProject } from '../support/project'

const feature = '001-lists'
const listOf = (title) => `# Tasks\r\n\r\n## Phase 1: A\r\n\r\n- [ ] T001 ${title}\r\n- [ ] T002 Other\r\n`

test.each([
  ['utf-8', true, 'Crème 清单'],
  ['utf-16le', true, 'Crème 清单'],
  ['utf-16be', true, 'Crème 清单'],
  ['utf-16le', false, 'Crème 清单'],
  ['windows-1252', false, 'Añadir la configuración – rápido'],
  ['windows-1251', false, 'Создать модель пользователя и проверить все поля при сохранении'],
  ['gb18030', false, '创建用户模型并在保存的时候检查所有的字段是否正确'],
  ['shift_jis', false, 'ユーザーのモデルを作成して、保存するときにすべての項目を確認する'],
  ['windows-1252', false, 'Criar a configuração'],
  ['windows-1251', false, 'Создать модель'],
  ['windows-1251', false, 'Тест API'],
  ['gbk', false, '创建用户模型'],
  ['gbk', false, '测试'],
  ['cp949', false, '사용자 모델 생성'],
  ['big5', false, '建立使用者模型'],
  ['shift_jis', false, 'モデルを作成'],
  ['euc-jp', false, 'モデルを作成'],
])('%s (mark: %s) reads as text and is written back the same way', async (encoding, addBOM, title) => {
  const bytesOf = (text) => encode(text, encoding, { addBOM })
  const project = await openProject({ [FILE]: bytesOf(listOf(title)) })
  expect((await project.call('tasks.list', { feature })).tasks[0].title).toBe(title)
  await project.call('tasks.setStatus', { feature, task: 'T002', status: 'done' })
  expect(project.bytes(FILE)).toEqual(bytesOf(ticked(listOf(title), 'T002')))
})

test('a guessed code page is reported, and takes no character that it has not shown', async () => {
  const bytes = encode(listOf('Añadir'), 'windows-1252')
  const project = await openProject({ [FILE]: bytes })
  const retitle = (title) => project.call('tasks.edit', { feature, task: 'T002', values: { title } })
  expect((await project.call('tasks.list', { feature })).problems).toMatchObject([{ rule: 'guessed-encoding' }])
  await expect(retitle('清单')).rejects.toThrow(/windows-1252, cannot hold it/)
  await expect(retitle('Crème')).rejects.toThrow(/only guessed/)
  expect(project.bytes(FILE)).toEqual(bytes)
  await retitle('Mañana')
  expect(project.bytes(FILE)).toEqual(encode(listOf('Añadir').replace('Other', 'Mañana'), 'windows-1252'))
})

test('lint warns of a guessed code page in any document, once', async () => {
  const spec = FILE.replace('tasks.md', 'spec.md')
  const project = await openProject({
    [FILE]: encode(listOf('Añadir').replace('# Tasks', '# Tasks: Lists'), 'windows-1252'),
    [spec]: encode('# Añadir\n', 'windows-1252'),
  })
  const { problems } = await project.call('lint.run', { feature })
  expect(problems.filter(({ rule }) => rule === 'guessed-encoding').map(({ file }) => file)).toEqual([spec, FILE])
})

test.each([
  ['a damaged byte', Buffer.from([0xff]), /not valid UTF-8/],
  ['a zero byte', Buffer.from([0]), /not text/],
])('%s makes the file read-only, with its line', async (_name, byte, message) => {
  const bytes = Buffer.concat([Buffer.from(listOf('清单')), byte])
  const project = await openProject({ [FILE]: bytes })
  await expect(project.call('tasks.setStatus', { feature, task: 'T001', status: 'done' })).rejects.toMatchObject({
    message: expect.stringMatching(message),
    details: { file: FILE, line: 7 },
  })
  expect(project.bytes(FILE)).toEqual(bytes)
})

test('a file over the size limit is refused', async () => {
  const project = await openProject({ [FILE]: Buffer.alloc(21 * 2 ** 20, 'a') })
  expect((await project.call('tasks.list', { feature })).problems[0].message).toMatch(/limit of 20 MB/)
})
