import type { Spec, Story } from '../../model/spec'
import { baseName, parentOf } from '../../text/paths'
import { isCapability, isFolder, kindOf, wordsOf } from './kinds'
import { Matcher } from './matcher'
import { say } from './phrases'
import type { Target } from './planned-files'
import { shortened } from './text'
import { type Brief, newWork, type Work } from './work'

const ASKS_FOR_TESTS =
  /\bTDD\b|test[- ](?:driven|first)|\b(?:unit|integration|contract|automated|regression|e2e|end-to-end|golden|snapshot) test|\b(?:test|code) coverage|\btests? (?:suite|(?:are|is) (?:required|mandatory)|must|shall)|\b(?:must|shall|should) (?:be tested|(?:have|include) tests)|covered by tests|\b(?:existing|all) tests\b|(?:单元|單元|集成|整合|自动化|自動化|现有)(?:测试|測試)|测试覆盖|測試覆蓋|(?:単体|ユニット|自動)テスト|(?:tests?|pruebas|testes) (?:unitari|unitári|automatiza|de integra)|автотест|юнит-тест/i
const REFUSES = /\b(?:no|not|without|never|optional|skip|out of scope|sin|sem)\b|不需要|无需|無需/i

export function asksForTests({ sections, requirements }: Spec): boolean {
  const lines = [...requirements, ...sections].flatMap(({ text }) => text.split(/\n|\. /))
  return lines.some((line) => ASKS_FOR_TESTS.test(line) && !REFUSES.test(line) && !/independent test|<!--/i.test(line))
}

/** Finds the code that each test is about: the file of its name, or the one worded like it. */
export function findSubjects(works: readonly Work[]): void {
  const tests = works.filter(({ kind }) => kind === 'test')
  const code = works.filter(({ kind, files }) => isCapability(kind) && files.length > 0)
  const byName = new Map(code.toReversed().map((work) => [wordsOf(work.name).join(' '), work]))
  const matcher = new Matcher(code, [])
  for (const test of tests) {
    const closest = () => matcher.search(test.name).find(({ score }) => score >= 0.8)?.work
    test.tests = byName.get(wordsOf(test.name).join(' ')) ?? closest()
  }
}

/** Where the plan keeps its tests, integration tests first. */
export function testFolderOf(targets: readonly Target[]): string | undefined {
  const folders = targets
    .filter(({ path }) => kindOf(path) === 'test')
    .map(({ path }) => (isFolder(path) ? path : `${parentOf(path)}/`))
  return folders.find((path) => /integration|e2e|feature/i.test(path)) ?? folders.find((path) => path !== './')
}

/** The name that a file's test has by its language's custom. */
export function testPathOf(path: string, folder = `${parentOf(path)}/`): string {
  const [, stem = '', extension = ''] = /^(.*)\.(\w+)$/.exec(baseName(path)) ?? []
  const place = folder === './' ? '' : folder.replace(/\/?$/, '/')
  if (extension === 'py') return `${place}test_${stem}.py`
  if (extension === 'go') return `${path.slice(0, -3)}_test.go`
  if (/^(?:rs|rb|dart|exs?|sh)$/.test(extension)) return `${place}${stem}_test.${extension.replace(/^ex$/, 'exs')}`
  if (/^(?:java|kt|php|cs|fs|swift|scala)$/.test(extension)) return `${place}${stem}Test.${extension}`
  return `${place}${stem}.test.${/^(?:vue|svelte)$/.test(extension) ? 'js' : extension}`
}

/** Acceptance tests for each story that the plan gives none. */
export function storyTests(
  works: readonly Work[],
  stories: readonly Story[],
  folder: string | undefined,
  { phrases }: Brief,
): Work[] {
  const tested = new Set(works.filter(({ kind }) => kind === 'test').map(({ story }) => story))
  return stories
    .filter(({ id }) => !tested.has(id))
    .map((story) =>
      newWork({
        key: `tests:${story.id}`,
        title: say(phrases.storyTest, shortened(story.title)),
        kind: 'test',
        name: '',
        said: [story.title],
        source: story,
        story: story.id,
        files: folder ? [folder] : [],
        gap: folder ? null : `The plan names no place for the tests of ${story.id}.`,
      }),
    )
}
