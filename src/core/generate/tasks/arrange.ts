import type { PlannedPhase } from '../../model/breakdown'
import type { Story } from '../../model/spec'
import { isCapability, type Kind } from './kinds'
import { inLayers } from './order'
import { oneLine, shortened } from './text'
import { type Brief, isOfRequirement, type Work } from './work'

export interface WorkPhase extends Omit<PlannedPhase, 'tasks'> {
  works: Work[]
}

type Layer = [title: string, goal: string, checkpoint: string, kinds: Kind[]]

const GROUNDWORK: Kind[] = ['migration', 'shared', 'middleware']

const SEVEN_LAYERS: Layer[] = [
  ['Setup', 'Project structure, dependencies and configuration.', 'The project builds.', ['config']],
  [
    'Foundation',
    'Storage and shared code that the rest builds on.',
    'Migrations apply and shared code builds.',
    GROUNDWORK,
  ],
  [
    'Domain',
    'Entities and the rules that hold for them.',
    'The domain works without an interface.',
    ['model', 'service'],
  ],
  ['Contracts', 'What callers and users see.', 'Each contract answers as written.', ['route', 'view', 'page']],
  [
    'Integration',
    'Wiring, outside systems and scripts.',
    'The parts run together.',
    ['integration', 'job', 'entry', 'script'],
  ],
  ['Tests', 'Automated proof of the behaviour.', 'All tests pass.', ['test']],
  ['Verification', 'Documentation and the success criteria.', 'Every success criterion is met.', ['docs', 'check']],
]

const FOUR_LAYERS: Layer[] = [
  ['Foundation', 'Configuration, storage and models.', 'Its tests pass.', ['config', 'model', ...GROUNDWORK]],
  ['Integration', 'Services and outside systems.', 'Its tests pass.', ['integration', 'service', 'job']],
  ['Interface', 'What callers and users see.', 'Its tests pass.', ['route', 'view', 'page', 'entry']],
  ['Polish', 'Wider tests, documentation and final checks.', 'All tests pass.', ['test', 'script', 'docs', 'check']],
]

function byKind(layers: readonly Layer[], works: readonly Work[]): WorkPhase[] {
  return layers.map(([title, goal, checkpoint, kinds]) => {
    return { title, goal, checkpoint, story: null, works: inLayers(works.filter(({ kind }) => kinds.includes(kind))) }
  })
}

export function inSevenLayers(works: readonly Work[]): WorkPhase[] {
  return byKind(SEVEN_LAYERS, works)
}

/** The plan's own phases where it places most of the work in them, and otherwise four layers. */
export function inPlanPhases(works: readonly Work[], { plan }: Brief): WorkPhase[] {
  const phaseOf = ({ plannedAt, source }: Work) => {
    const line = plannedAt ?? (source.file === plan.file ? source.line : 0)
    return plan.phases.find((phase) => phase.line <= line && line <= phase.endLine)
  }
  const code = works.filter(({ kind }) => kind !== 'check')
  if (code.filter(phaseOf).length * 2 <= code.length) return byKind(FOUR_LAYERS, works)
  const [setup, ...rest] = byKind(
    FOUR_LAYERS,
    works.filter((work) => !phaseOf(work)),
  )
  const own = plan.phases.map((phase, index): WorkPhase => {
    const title = shortened(phase.title.replace(/^\S+ ?[\d.]+\s*[:：—–-]?\s*/, '')) || `Part ${index + 1}`
    const placed = works.filter((work) => phaseOf(work) === phase)
    const inOrder = placed.toSorted((a, b) => (a.plannedAt ?? a.source.line) - (b.plannedAt ?? b.source.line))
    return {
      title,
      goal: title,
      checkpoint: 'Its tests pass.',
      story: null,
      works: [...(index ? [] : (setup?.works ?? [])), ...inOrder],
    }
  })
  const [, , , [title, goal, checkpoint] = ['', '', '']] = FOUR_LAYERS
  return [...own, { title, goal, checkpoint, story: null, works: rest.flatMap((phase) => phase.works) }]
}

function testsFirst(works: readonly Work[]): Work[] {
  const isTest = ({ kind }: Work) => kind === 'test'
  return [...works.filter(isTest), ...inLayers(works.filter((work) => !isTest(work)))]
}

function storyPhase(story: Story, works: readonly Work[]): WorkPhase {
  const title = shortened(story.title)
  const independentTest =
    oneLine(story.independentTest ?? story.scenarios[0]?.text ?? '') || `Go through “${title}” by hand.`
  return {
    title: `User Story ${story.id.replace(/^\D*0*(?=\d)/, '')} - ${title}`,
    goal: shortened(story.text, 300) || title,
    checkpoint: `${story.id} works and can be tested on its own.`,
    story: { id: story.id, title, priority: story.priority, independentTest },
    works: testsFirst(works.filter((work) => work.story === story.id)),
  }
}

/** Setup, Foundational, a phase for each story, and Polish. A spec without stories gets one phase for them all. */
export function inStories(works: readonly Work[], stories: readonly Story[]): WorkPhase[] {
  const outside = works.filter(({ story }) => !story)
  const placeOf = (work: Work): string => {
    const { kind, change } = work.tests ?? work
    if (kind === 'config') return 'Setup'
    if (stories.length > 0 && isOfRequirement(work) && work.gap) return 'Polish'
    if (change === 'delete' || !(isCapability(kind) || kind === 'migration')) return 'Polish'
    return stories.length > 0 || kind === 'model' || GROUNDWORK.includes(kind) ? 'Foundational' : 'Implementation'
  }
  const phase = (title: string, goal: string, checkpoint: string): WorkPhase => {
    const own = outside.filter((work) => placeOf(work) === title)
    return { title, goal, checkpoint, story: null, works: title === 'Polish' ? inLayers(own) : testsFirst(own) }
  }
  return [
    phase('Setup', 'Dependencies and configuration.', 'The project builds.'),
    phase('Foundational', 'What the later phases share.', 'The shared code is in place.'),
    ...(stories.length > 0
      ? stories.map((story) => storyPhase(story, works))
      : [phase('Implementation', 'The behaviour that the spec asks for.', 'The feature works from end to end.')]),
    phase('Polish', 'Documentation, clean-up and the success criteria.', 'The feature is ready to ship.'),
  ]
}
