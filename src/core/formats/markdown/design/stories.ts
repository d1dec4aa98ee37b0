import type { Story } from '../../../model/spec'
import { type Block, passageOf, proseOf, withNested } from './blocks'
import { blocksUnder, type Outline, type Part } from './outline'
import { topicOf } from './topics'

const STORY_WORD =
  'user story|story|US|用[户戶]故事|使用者故事|ユーザー ?ストーリー|hist[oó]ria(?: d[eo] usu[aá]rio)?|HU|(?:사용자|유저) ?스토리|r[ée]cit(?: utilisateur)?|histoire(?: utilisateur)?|(?:пользовательская )?история'
const NUMBERED_STORY = new RegExp(
  `^[^\\p{L}]{0,8}(?:${STORY_WORD})[ #-]{0,2}(\\d+[a-z]?(?:\\.\\d+)?)(?![a-z\\d])(.*)`,
  'iu',
)
const PRIMARY_STORY =
  /primary user story|主要(?:用[户戶]|使用者)故事|(?:プライマリー?|主要な?)ユーザーストーリー|hist[oó]ria.{0,12} principal|основная.{0,18} история/i
const SCENARIO = /^(?:(?:scenario|flow|[场場]景|情境|シナリオ|escenario|cen[aá]rio|сценарий) ?)?\d+ ?[-–—:：.] ?(\D.*)/i
const ACCEPTANCE = /acceptance|[验驗]收|受け?入|aceptaci|aceita|при[её]м/i
const INDEPENDENT_TEST =
  /^(?:independent(?:ly)? test|[独獨]立.{0,2}(?:[测測][试試]|テスト|[验驗][证證])|prueba independiente|teste? independi?ente|независим\S* (?:тест|провер))/i
const PRIORITY = /[(（[][^()（）[\]]{0,20}?\b(P\d)\b[^()（）[\]]{0,20}[)）\]]/

const itemsOf = (blocks: Block[]) => blocks.filter((block) => block.kind === 'item')

function independentTestOf(part: Part): string | null {
  const field = withNested(blocksUnder(part)).find((block) => INDEPENDENT_TEST.test(block.text))
  if (field)
    return (
      [field.value.replace(/^[^:：]*[:：]\s*/, field.label ? '$&' : ''), proseOf(field.children)].join('\n').trim() ||
      null
    )
  const section = part.parts.find(({ title }) => INDEPENDENT_TEST.test(title))
  return (section && proseOf(section.blocks)) || /independently testable.*/i.exec(proseOf(part.blocks))?.[0] || null
}

function storyOf(part: Part, id: string, heading: string, acceptance = part.parts): Story {
  const listed = itemsOf(acceptance.filter(({ title }) => ACCEPTANCE.test(title)).flatMap(blocksUnder))
  const field = withNested(part.blocks).find(({ label }) => /^priority$/i.test(label ?? ''))
  return {
    ...passageOf(part),
    id,
    title: heading
      .replace(PRIORITY, '')
      .replace(/^[\s\-–—:：.]+|\s?🎯.*/gu, '')
      .trim(),
    text: proseOf(part.blocks.filter((block) => block.kind === 'paragraph' && !block.label)) || proseOf(part.blocks),
    priority: PRIORITY.exec(heading)?.[1] ?? /\bP\d\b/.exec(field?.value ?? '')?.[0] ?? null,
    independentTest: independentTestOf(part),
    scenarios: (listed.length > 0
      ? listed
      : itemsOf(blocksUnder(part)).filter((item) => !item.label || /^given/i.test(item.label))
    ).map((item) => ({ ...passageOf(item), text: proseOf([item]) })),
  }
}

function storyOfItem(item: Block, id: string): Story {
  const { label, value, children } = item
  const scenarios = itemsOf(children).map(passageOf)
  return {
    ...passageOf(item),
    id,
    title: label ?? value,
    text: value,
    priority: null,
    independentTest: null,
    scenarios,
  }
}

/** Older and lighter specs number no stories: they have one primary story, or a list of scenarios. */
function impliedStories(parts: Part[]): Story[] {
  const primary = parts.find(({ title }) => PRIMARY_STORY.test(title))
  if (primary) return [storyOf(primary, 'US1', primary.title, primary.parent?.parts)]
  const inScenarios = parts.filter((part) => topicOf(part) === 'scenarios')
  const headed = parts.filter(
    (part) => SCENARIO.test(part.title) && (/^\D/.test(part.title) || topicOf(part) === 'scenarios'),
  )
  if (headed.length > 0) {
    return headed.map((part, index) => storyOf(part, `US${index + 1}`, SCENARIO.exec(part.title)?.[1] ?? ''))
  }
  return itemsOf(inScenarios.flatMap((part) => part.blocks)).map((item, index) => storyOfItem(item, `US${index + 1}`))
}

/** Stories as bullets or table rows that open with their own numbers: `- **US-3**: As a buyer…`. */
function listedStories(parts: Part[]): Story[] {
  return parts
    .filter((part) => topicOf(part) === 'scenarios')
    .flatMap((part) => part.blocks)
    .flatMap((block) => {
      const [, number, rest = ''] = NUMBERED_STORY.exec(block.text) ?? []
      if (!number || block.kind === 'code') return []
      const text = rest.replace(PRIORITY, '').replace(/^[\s\-–—:：.·]+|\s·\sP\d$/g, '')
      const priority = PRIORITY.exec(rest)?.[1] ?? block.cells.find((cell) => /^P\d$/.test(cell)) ?? null
      return { ...storyOfItem(block, `US${number}`), title: text, text, priority }
    })
}

export function readStories({ parts }: Outline): Story[] {
  const numbered = parts.flatMap((part) => {
    const [, number, heading = ''] = NUMBERED_STORY.exec(part.title) ?? []
    return number && topicOf(part) !== 'excluded' ? [storyOf(part, `US${number}`, heading)] : []
  })
  const named = numbered.length > 0 ? numbered : listedStories(parts)
  return named.length > 0 ? named : impliedStories(parts).map((story) => ({ ...story, implied: true }))
}
