import type { Story } from '../../model/spec'
import { addScenarios } from './acceptance'
import {
  askAboutGaps,
  askAboutOpenPoints,
  askAboutTestPlace,
  askAboutTests,
  askAboutUnmarked,
  placeOpenPoints,
} from './blockers'
import { contractWork } from './contract-work'
import { entityWork } from './entity-work'
import { fileWork } from './file-work'
import { closingWork, withSetup } from './frame-work'
import { findReads, hoistShared } from './order'
import { targetsOf } from './planned-files'
import type { Interview } from './questions'
import { addRemarks } from './remarks'
import { requirementWork } from './requirement-work'
import { stepWork } from './step-work'
import { assignStories, storyWork } from './stories'
import { needsCycle, type TestPlace } from './test-first'
import { asksForTests, findSubjects, storyTests, testFolderOf } from './test-work'
import type { Brief, Work } from './work'

interface TestPolicy {
  /** The person asked for tests, or for none. */
  requested: boolean | undefined
  keepsPlanned: boolean
  testFirst: boolean
}

interface Gathered {
  works: Work[]
  /** For a test-first list. */
  testPlace: TestPlace | null
}

/** All the work that the documents call for, each piece with its story, references and what it reads. */
export function gather(brief: Brief, stories: readonly Story[], tests: TestPolicy, interview: Interview): Gathered {
  const targets = targetsOf(brief)
  let works = fileWork(askAboutUnmarked(targets, interview), brief)
  const add = (more: readonly Work[]) => {
    works = works.concat(more)
  }
  addRemarks(works, brief.plan)
  add(stepWork(works, brief))

  const wantsTests = tests.requested ?? asksForTests(brief.spec)
  if (!tests.testFirst && !wantsTests && (tests.requested === false || !tests.keepsPlanned)) {
    const planned = works.filter(({ kind }) => kind === 'test')
    const kept = new Set(tests.requested === false ? [] : askAboutTests(planned, interview))
    works = works.filter((work) => work.kind !== 'test' || kept.has(work))
  }

  add(entityWork(works, targets, brief))
  add(contractWork(works, brief))
  add(requirementWork(works, brief))
  works = [...askAboutOpenPoints(works, brief, interview), ...withSetup(works, targets, brief)]
  findSubjects(works)
  findReads(works)
  assignStories(works, stories)
  hoistShared(
    works,
    stories.map(({ id }) => id),
  )
  add(
    storyWork(
      works,
      works.map(({ kind, story }) => (kind === 'test' ? null : story)),
      brief,
    ),
  )
  placeOpenPoints(works)
  for (const test of works) if (test.tests) test.story = test.tests.story

  const folder = testFolderOf(targets)
  const tested = new Set(works.map((work) => work.tests))
  const untested = works.filter((work) => needsCycle(work) && !work.gap && !tested.has(work))
  const testPlace = tests.testFirst ? askAboutTestPlace(untested, folder, interview) : null
  if (wantsTests && !tests.testFirst) add(storyTests(works, stories, folder, brief))
  askAboutGaps(works, interview)
  addScenarios(works, stories)
  add(works.length > 0 ? closingWork(brief) : [])
  return { works, testPlace }
}
