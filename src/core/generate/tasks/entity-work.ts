import type { Entity } from '../../model/spec'
import { isCapability, isFolder, kindOf, stemOf, wordsOf } from './kinds'
import { say } from './phrases'
import type { Target } from './planned-files'
import { oneLine } from './text'
import { type Brief, newWork, type Work } from './work'

const MODEL_FILE = /^(?:[\w-]+[._-])?(?:models?|types|entities|schema|domain)$/i
const MODEL_FOLDER = /(?:^|\/)(?:models?|entities|domain|types)\/$/i

/** Equal for `OrderItem`, `order_items` and `Order item`. */
function keyOf(name: string): string {
  return wordsOf(name)
    .map((word) => word.replace(/ies$/, 'y').replace(/(?<=..[^s])s$/, ''))
    .join(' ')
}

/** The data model's entities, and those of the spec that it does not repeat. */
function entitiesOf({ plan, spec }: Brief): Entity[] {
  const found = new Map<string, Entity>()
  for (const entity of [...plan.entities, ...spec.entities]) {
    const key = keyOf(entity.name)
    const known = found.get(key)
    if (key) found.set(key, known ? { ...known, text: `${entity.text}\n${known.text}` } : entity)
  }
  return [...found.values()]
}

/** How surely a file is where an entity is defined: 0 for not at all. */
function claimOf(work: Work, entity: Entity): number {
  const key = keyOf(entity.name)
  const name = keyOf(work.name)
  const isData = work.kind === 'model' || work.kind === 'migration'
  const says = (texts: string[]) => texts.some((text) => ` ${keyOf(text)} `.includes(` ${key} `))
  const isSymbol = /[a-z][A-Z]|_/.test(entity.name)
  if (name === key || name === `${key} model` || name === `${key} entity`) return isData ? 6 : isSymbol ? 5 : 2
  if (work.files.some((path) => path.includes('/') && entity.text.includes(path))) return 4
  if (says([work.name, ...work.said])) return isData ? 4 : isSymbol ? 3 : 1
  return isSymbol && work.context.some((text) => text.includes(entity.name)) ? 1 : 0
}

function folderOfModels(targets: readonly Target[]): string | undefined {
  const folders = targets.map(({ path }) => (isFolder(path) ? path : path.replace(/[^/]*$/, '')))
  return folders.find((path) => MODEL_FOLDER.test(path) && kindOf(path) !== 'test')
}

/** Ties each entity to the file that defines it, and returns work for those that have none. */
export function entityWork(works: readonly Work[], targets: readonly Target[], brief: Brief): Work[] {
  const code = works.filter(({ kind, change }) => (isCapability(kind) || kind === 'migration') && change !== 'delete')
  const modelFiles = code.flatMap(({ files }) => files.slice(-1)).filter((path) => MODEL_FILE.test(stemOf(path)))
  const folder = folderOfModels(targets)
  const existing = new Set(targets.filter(({ change }) => change === 'context').map(({ path }) => keyOf(stemOf(path))))
  return entitiesOf(brief).flatMap((entity) => {
    const name = oneLine(entity.name)
    const [best] = code.map((work) => ({ work, claim: claimOf(work, entity) })).sort((a, b) => b.claim - a.claim)
    const home = modelFiles.length === 1 ? modelFiles : []
    // Where models have a place of their own, a route or a view that only mentions the entity does not define it.
    if (best && best.claim > (home.length > 0 || folder ? 2 : 0)) {
      const { work } = best
      work.context.push(entity.text)
      work.said.push(name)
      if (!` ${keyOf(work.title)} `.includes(` ${keyOf(name)} `)) work.covers.push(name)
      return []
    }
    if (existing.has(keyOf(name))) return []
    return newWork({
      key: `entity:${keyOf(name)}`,
      title: say(brief.phrases.entity, name),
      kind: 'model',
      name,
      source: entity,
      context: [entity.text],
      files: home.length === 0 && folder ? [folder] : home,
      gap: home.length > 0 ? null : `The plan names no file for the entity ${name}.`,
    })
  })
}
