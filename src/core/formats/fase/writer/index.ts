import { Draft } from '../../../files/draft'
import type { Files } from '../../../files/files'
import { buildGraph } from '../../../graph'
import type { Feature, FeatureLocation } from '../../../model/feature'
import { joinPath, parentOf } from '../../../text/paths'
import { numberedId, type TaskWriter } from '../../writer'
import { fase } from '..'
import { faseNumber, findFases, indexBeside } from '../layout'
import { type Increment, renderIndex, renderOrder } from './indexes'
import { keepNotes } from './keep-notes'
import { renderList } from './list'

/** A feature of another format becomes the first FASE of its own folder. */
function listOf({ path, format }: FeatureLocation): string {
  return format === fase.id ? path : joinPath(path, 'task', 'TASK-FASE-1.md')
}

const nameOf = (feature: FeatureLocation) => `FASE-${faseNumber(listOf(feature))}`

function waitsFor({ dependencies }: Feature, name: string): string[] {
  const names = dependencies.flatMap(({ on }) => on.flatMap((end) => (end.kind === 'feature' ? end.name : [])))
  return [...new Set(names)].filter((other) => other !== name)
}

function incrementsBeside(files: Files, list: string): Increment[] {
  const home = parentOf(parentOf(list))
  return findFases(files, home, files.list(home))
    .map((location) => {
      const feature = fase.read(files, location)
      const name = nameOf(feature)
      const title = feature.title.replace(/^(?:tasks:\s*)?FASE[ -]?\d+\s*[:：—–-]\s*/i, '')
      return { ...feature, name, title, waitsFor: waitsFor(feature, name) }
    })
    .sort((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true }))
}

export const writer: TaskWriter = {
  keepsPlannedTests: true,
  idOf: (feature, position) => `TASK-F${faseNumber(listOf(feature))}-${numberedId(position).slice(1)}`,
  standingRefs: (feature) => [nameOf(feature)],
  render(files, feature, breakdown) {
    const [path, name] = [listOf(feature), nameOf(feature)]
    const read = (text: string) => {
      const draft = new Draft(files)
      draft.write(path, text)
      return fase.read(draft, { ...feature, path, format: fase.id })
    }
    const unscheduled = read(renderList(name, breakdown, []))
    const content = renderList(name, breakdown, waitsFor(unscheduled, name), buildGraph(unscheduled, fase.traits))
    return [{ path, content }]
  },
  renderIndexes(files, feature) {
    const list = listOf(feature)
    const increments = incrementsBeside(files, list)
    return [
      { path: indexBeside(files, list) ?? joinPath(parentOf(list), 'TASK-INDEX.md'), content: renderIndex(increments) },
      { path: joinPath(parentOf(list), 'TASK-ORDER.md'), content: renderOrder(increments) },
    ].map(({ path, content }) => ({ path, content: keepNotes(files.read(path), content) }))
  },
}
