import { sameId } from '../../../model/ids'
import type { Passage } from '../../../model/source'
import type { Entity, Spec } from '../../../model/spec'
import { passageOf, proseOf, withNested } from './blocks'
import { BOLD_DEPTH, type Outline, type Part, readOutline, sectionOf } from './outline'
import { openQuestionIn } from './questions'
import { readRequirements } from './requirements'
import { readStories } from './stories'
import { type Topic, topicOf, topicOfTitle } from './topics'

function entriesOn(topic: Topic, { parts }: Outline): Passage[] {
  return parts
    .filter((part) => topicOf(part) === topic)
    .flatMap((part) => {
      const listed = part.blocks.filter(({ kind }) => kind === 'item' || kind === 'row')
      return listed.length > 0 ? listed : part.blocks.filter(({ kind }) => kind === 'paragraph')
    })
    .map((block) => ({ ...passageOf(block), text: proseOf([block]) }))
    .filter(({ text }) => !/^(?:none|n\/a)\b/i.test(text))
}

function entityOf(passage: Passage, name: string, text: string): Entity {
  return { ...passageOf(passage), name: name.replaceAll('`', '').replace(/^\d+\. |\s?[(（].*/g, ''), text }
}

function entitiesIn(section: Part): Entity[] {
  const listed = section.blocks.flatMap((block) => {
    const name =
      block.label ?? block.cells[0] ?? (block.kind === 'item' && /^([^:：]{1,40})[:：]/.exec(block.text)?.[1])
    return name ? [entityOf(block, name, `${block.value}\n${proseOf(block.children)}`.trim())] : []
  })
  // A heading such as "Core Entities" is a section itself.
  const headed = section.parts.filter(
    (part) => topicOfTitle(part.title) !== 'entities' && (listed.length === 0 || part.depth < BOLD_DEPTH),
  )
  return listed.concat(headed.map((part) => entityOf(part, part.title, proseOf(part.blocks))))
}

function openQuestionsOf({ root, parts }: Outline): Passage[] {
  return [root, ...parts]
    .filter((part) => topicOf(part) !== 'template')
    .flatMap((part) => withNested(part.blocks))
    .filter(({ kind, text }) => kind !== 'code' && openQuestionIn(text) !== null)
    .map(passageOf)
}

function titleOf({ parts }: Outline): string {
  const [first] = parts
  if (!first || first.depth > 2 || (first.depth === 2 && first.parts.length === 0)) return ''
  return first.title.replace(/^[^:：]{0,30}(?:feature|spec|功能|機能|especifica|специф)[^:：]{0,30}[:：]\s*/i, '')
}

function specOf(outline: Outline): Spec {
  const stories = readStories(outline)
  const numbered = stories.filter((story) => !story.implied)
  let next = 0
  const requirements = readRequirements(outline).flatMap((requirement) => {
    while ((numbered[next]?.endLine ?? Infinity) < requirement.line) next++
    const story = numbered[next]
    if (!story || story.line > requirement.line) return [requirement]
    // A story's own plain criteria are its scenarios.
    return requirement.id && !sameId(requirement.id, story.id) ? [{ ...requirement, story: story.id }] : []
  })
  return {
    file: outline.root.file,
    title: titleOf(outline),
    stories,
    requirements,
    entities: outline.parts
      .filter((part) => topicOf(part) === 'entities' && topicOfTitle(part.title) === 'entities')
      .flatMap(entitiesIn),
    edgeCases: entriesOn('edgeCases', outline),
    assumptions: entriesOn('assumptions', outline),
    openQuestions: openQuestionsOf(outline),
    sections: outline.parts.map(sectionOf),
  }
}

const specs = new WeakMap<Outline, Spec>()

export function readSpec(file: string, text: string): Spec {
  const outline = readOutline(file, text)
  const spec = specs.get(outline) ?? specOf(outline)
  specs.set(outline, spec)
  return spec
}
