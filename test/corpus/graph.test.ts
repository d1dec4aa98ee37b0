import { describe, expect, test } from 'vitest'
import { Draft } from '../../src/core/files/draft'
import { addDependency, removeDependency } from '../../src/core/formats/change-dependency'
import { readFeature } from '../../src/core/formats/change-tasks'
import { renumberFeature } from '../../src/core/formats/renumber'
import { isTask, tasksIn } from '../../src/core/graph'
import { bundlesOf, edgesOf } from '../../src/core/graph/edges'
import { idsInOrder, listsApart } from '../../src/core/graph/renumber'
import { UserError } from '../../src/core/model/errors'
import { Snapshot } from '../../src/engine/files/snapshot'
import { graphOf } from '../../src/engine/graph-of'
import { Workspace } from '../../src/engine/workspace'
import { CORPUS, corpusProjects } from '../support/project'

const SAMPLES = 3

/** Stated pairs of tasks, by their places in the file. `byName` leaves out whole stories and phases. */
function pairsOf({ tasks, links }, byName = false) {
  const places = new Map(tasks.map((task, index) => [task, index]))
  const placesOf = (ends) => (byName ? ends.filter(isTask) : ends.flatMap(tasksIn)).map((task) => places.get(task))
  const stated = links.filter(({ kind }) => kind === 'stated')
  return new Set(stated.flatMap(({ from, to }) => placesOf(from).flatMap((a) => placesOf(to).map((b) => `${a} ${b}`))))
}

const spread = (items) => items.filter((_, index) => index % Math.ceil(items.length / SAMPLES) === 0)

describe.skipIf(!CORPUS).each(corpusProjects())('$name', ({ path }) => {
  const workspace = new Workspace(path)
  const files = new Snapshot(workspace.files)
  const plans = () => workspace.features().map((feature) => ({ feature, graph: graphOf(workspace, feature) }))

  /** The graph after a change that is never written, or null where the change is refused. */
  function after(feature, change) {
    const draft = new Draft(files)
    try {
      change(draft)
    } catch (error) {
      if (error instanceof UserError) return null
      throw error
    }
    return graphOf(workspace, readFeature(draft, feature))
  }

  test('every task is in one wave, after its prerequisites, and no dependency is unknown', () => {
    for (const { graph } of plans()) {
      const waves = new Map(graph.waves.flatMap((wave, index) => wave.map((task) => [task, index])))
      expect([waves.size, graph.waves.flat().length]).toEqual([graph.tasks.length, graph.tasks.length])
      expect(graph.unknown).toEqual([])
      const backwards = edgesOf(bundlesOf(graph)).filter(({ from, to }) => waves.get(from) >= waves.get(to))
      expect(backwards.length > 0).toBe(graph.cycles.length > 0)
    }
  })

  test('adding or removing a dependency changes that one alone', () => {
    for (const { feature, graph } of plans()) {
      const { tasks } = feature
      const before = pairsOf(graph, true)
      for (const task of spread(tasks.slice(1).filter(({ file }) => file === tasks[0].file))) {
        const changed = after(feature, (draft) => addDependency(draft, feature, task, tasks[0]))
        expect(pairsOf(changed, true)).toEqual(new Set([...before, `0 ${tasks.indexOf(task)}`]))
      }
      for (const pair of spread([...before])) {
        const [on, task] = pair.split(' ').map((index) => tasks[index])
        let stillStated = null
        const changed = after(feature, (draft) => {
          stillStated = removeDependency(draft, feature, task, on)
        })
        const wanted = [...before].filter((other) => stillStated || other !== pair)
        if (changed) expect([...pairsOf(changed, true)].sort(), `${on.id} ${task.id}`).toEqual(wanted.sort())
      }
    }
  })

  test('renumbering, here backwards, keeps every dependency', () => {
    for (const { feature, graph } of plans().filter(({ feature }) => feature.tasks.length > 0)) {
      const apart = listsApart(feature)
      const order = graph.order.filter(({ file }) => !apart.has(file)).reverse()
      const changed = after(feature, (draft) =>
        renumberFeature(draft, feature, idsInOrder(order), () => workspace.features()),
      )
      if (changed) expect([...pairsOf(changed)].sort()).toEqual([...pairsOf(graph)].sort())
    }
  })
})
