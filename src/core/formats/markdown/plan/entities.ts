import type { Entity } from '../../../model/spec'
import { isLeftAlone } from './marks'
import { type Heading, isBold, isUnder, type Outline, trailOf, unnumbered } from './outline'

const GROUP =
  /entit|entidad|models?$|types$|table definitions|schema changes|实体|實體|エンティティ|сущност|типы|схемы/i
const NOT_AN_ENTITY =
  /\b(?:overview|summary|fields|attributes|rules?|relationships?|transitions?|diagrams?|invariants|indexes|constraints|notes|flow|examples?|storage|migrations?|strategy|patterns|validation|considerations|definitions|entities|models|types|contracts|operations|architecture|management|changes|lifecycle|state|inputs|outputs|format|schema|conclusion|references|steps|performance|security|testing|glossary|purpose)$|概述|关系|规则|规則|概要|架构/i
const LABELLED = /^(?:entity|entidade?|model|(?:new )?table|实体|實體|сущность)\s*\d*\s*[:：—–-]\s*/i
const SYMBOL = /^[A-Za-z][\w.]*$/

function nameOf(title: string): string {
  const words = unnumbered(title).replace(LABELLED, '')
  const code = /^(?:\S+ )?`([\w.]+)`/.exec(words)?.[1]
  const [, name = '', aside = ''] = /^([^(（—–[]*)(?:[(（]([^)）]*))?/.exec(words) ?? []
  // A translated name is often followed by the one that the code uses.
  const isTranslated = /\P{ASCII}/u.test(name) && SYMBOL.test(aside)
  return code ?? (isTranslated ? aside : name.trim().replace(/ (?:table|entity|model)$/i, ''))
}

function isEntity(heading: Heading, name: string, needsGroup: boolean): boolean {
  if (isBold(heading) || heading.depth < 2 || !name || name.split(' ').length > 3) return false
  if (LABELLED.test(heading.title.replace(/^[\d. ]+/, ''))) return true
  if (NOT_AN_ENTITY.test(name) || /[:：]/.test(name) || (GROUP.test(name) && !SYMBOL.test(name))) return false
  if (heading.parent && heading.parent.depth > 1 && GROUP.test(heading.parent.title)) return true
  const isCodeName = SYMBOL.test(name) && /[a-z][A-Z]|_/.test(name)
  const listsFields = /^\W{0,6}(?:fields?|attributes|properties|campos?|字段|поля)(?![a-z])/im.test(heading.text)
  return !needsGroup && (isCodeName || listsFields || (heading.depth === 2 && SYMBOL.test(name)))
}

/** The entities of a data model. In a plan, `needsGroup` keeps to those under a heading such as `Entities`. */
export function readEntities({ headings }: Outline, needsGroup: boolean): Entity[] {
  const found = new Map<Heading, Entity>()
  for (const heading of headings) {
    const name = nameOf(heading.title)
    const isPart = trailOf(heading.parent).some((above) => found.has(above))
    if (isPart || isLeftAlone(heading.title) || !isEntity(heading, name, needsGroup)) continue
    if (needsGroup && !isUnder(heading, /data model|entit|modelo de d|数据模型|資料模型/i)) continue
    const { file, line, endLine, text } = heading
    found.set(heading, { file, line, endLine, text, name })
  }
  return [...found.values()]
}
