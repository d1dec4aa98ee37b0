import { filesOf } from '../../../src/core/files/draft'
import { formatOf } from '../../../src/core/formats'
import { readFeature } from '../../../src/core/formats/change-tasks'
import { discover } from '../../../src/core/formats/discover'
import { buildGraph } from '../../../src/core/graph'
import { bundlesOf, edgesOf } from '../../../src/core/graph/edges'

export const FILE = 'specs/001-shop/tasks.md'

export const ids = (tasks) => tasks.map((task) => task.id)

/** `rows(1, 3)` is the plain tasks T001 to T003. */
export function rows(first, last, tag = '') {
  const numbers = Array.from({ length: last - first + 1 }, (_, index) => String(first + index).padStart(3, '0'))
  return numbers.map((number) => `- [ ] T${number} ${tag}Do part ${number}\n`).join('')
}

export function planOf(text) {
  const draft = filesOf({ [FILE]: text })
  const feature = readFeature(draft, discover(draft).features[0])
  const graph = buildGraph(feature, formatOf(feature).traits)
  const task = (id) => feature.tasks.find((each) => each.id === id)
  const edges = (kind) =>
    edgesOf(bundlesOf(graph))
      .filter((edge) => edge.kind === kind)
      .map(({ from, to }) => `${from.id}>${to.id}`)
  return { draft, feature, graph, task, edges, waves: graph.waves.map((wave) => ids(wave).join(' ')) }
}

/** Every stated pair as `prerequisite>waiting`, sorted, with phases by label. */
export function statedPairs({ dependencies, phases }) {
  const nameOf = (end) =>
    end.kind === 'phase' ? `P${phases.find(({ key }) => key === end.key).label}` : (end.id ?? end.name)
  const pairs = dependencies.flatMap(({ waiting, on }) =>
    on.flatMap((a) => waiting.map((b) => `${nameOf(a)}>${nameOf(b)}`)),
  )
  return [...new Set(pairs)].sort()
}
