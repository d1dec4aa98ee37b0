import type { Entity } from '../../model/spec'
import { isCapability, isFolder, kindOf, stemOf, wordsOf } from './kinds'
import { Matcher } from './matcher'
import { say } from './phrases'
import type { Target } from './planned-files'
import { oneLine } from './text'
import { type Brief, newWork, type Work } from './work'

const SAME_ENTITY = 1
const MODEL_FILE = /^(?:[\w-]+[._-])?(?:models?|types|entities|schema|domain)$/i
const MODEL_FOLDER = /(?:^|\/)(?:models?|entities|domain|types)\/$/i

const isData = ({ kind }: Work) => kind === 'model' || kind === 'migration'

/** Equal for `OrderItem`, `order_items` and `Order item`. */
function keyOf(name: string): string {
  return wordsOf(name)
    .map((word) => word.replace(/ies$/, 'y').replace(/(?<=..[^s])s$/, ''))
    .join(' ')
}

const names = (text: string, key: string) => ` ${keyOf(text)} `.includes(/\p{sc=Han}/u.test(key) ? key : ` ${key} `)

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
  const says = (texts: string[]) => texts.some((text) => names(text, key))
  const isSymbol = /[a-z][A-Z]|_/.test(entity.name)
  if (name === key || name === `${key} model` || name === `${key} entity`)
    return isData(work) ? 6 : key.includes(' ') ? 5 : 2
  if (work.files.some((path) => path.includes('/') && entity.text.includes(path))) return 4
  if (says([work.name, ...work.said])) return isData(work) ? 4 : isSymbol ? 3 : 1
  // `urlSchema` holds `urlUpdateSchema`, and `ShopOrderLine` the table `so_order_line`.
  const shared = name.split(' ').filter((word) => key.split(' ').includes(word))
  if (isData(work) && shared.length >= 2 && shared.length >= key.split(' ').length - 1) return 3
  return isSymbol && work.context.some((text) => text.includes(entity.name)) ? 1 : 0
}

/** A data model often renames what the spec describes: `Extension Settings` becomes `LsSettings`. */
function counterpartOf({ name, text }: Entity, matcher: Matcher): Work | undefined {
  const [byName] = matcher.search(name)
  const [byText] = matcher.search(`${name} ${text}`)
  return byName && byName.work === byText?.work && byText.score >= SAME_ENTITY ? byName.work : undefined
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
  const homeWork = modelFiles.length === 1 ? code.find(({ files }) => files.at(-1) === modelFiles[0]) : undefined
  const home = homeWork ? modelFiles : []
  const added: Work[] = []
  let models: Matcher | undefined
  const existing = new Set(targets.filter(({ change }) => change === 'context').map(({ path }) => keyOf(stemOf(path))))
  for (const entity of entitiesOf(brief)) {
    const name = oneLine(entity.name)
    const [best] = code.map((work) => ({ work, claim: claimOf(work, entity) })).sort((a, b) => b.claim - a.claim)
    // Where models have a place of their own, a route or a view that only mentions the entity does not define it.
    const owner = best && best.claim > (homeWork || folder ? 2 : 0) ? best.work : undefined
    const isModelled = entity.file === brief.spec.file && brief.plan.entities.length > 0
    // The data model's entities come first, so they are all placed by now.
    if (isModelled) models ??= new Matcher([...added, ...code].filter(isData), [])
    const work = owner ?? (models && isModelled ? counterpartOf(entity, models) : undefined)
    if (work) {
      work.context.push(entity.text)
      work.said.push(name)
      if (!names(work.title, keyOf(name))) work.covers.push(name)
    } else if (!existing.has(keyOf(name))) {
      added.push(
        newWork({
          key: `entity:${keyOf(name)}`,
          title: say(brief.phrases.entity, name),
          kind: 'model',
          name,
          source: entity,
          context: [entity.text],
          files: !homeWork && folder ? [folder] : home,
          needs: homeWork ? [homeWork] : [],
          gap: homeWork ? null : `The plan names no file for the entity ${name}.`,
        }),
      )
    }
  }
  return added
}
