import type { Nodes, PhrasingContent, Root } from 'mdast'
import { useCallback, useEffect, useMemo, useRef } from 'react'
import { joinPath, parentOf } from '../../core/text/paths'
import { openSource } from '../store'
import { Markdown } from '../ui'
import styles from './documents.module.css'
import { ID_SHAPE, type RequirementLinks } from './requirement-links'

interface Props {
  file: string
  text: string
  links: RequirementLinks
  target: { line: number } | null
}

const REQUIREMENT = '#requirement-'

function linkIds(node: Nodes, links: RequirementLinks): void {
  if (!('children' in node) || node.type === 'link') return
  node.children = node.children.flatMap((child): Nodes[] => {
    linkIds(child, links)
    if (child.type !== 'text') return [child]
    return child.value.split(new RegExp(`(${ID_SHAPE.source})`)).map((value, index): PhrasingContent => {
      const text = { type: 'text', value } as const
      return index % 2 && links.has(value) ? { type: 'link', url: REQUIREMENT + value, children: [text] } : text
    })
  }) as never
}

function decoded(href: string): string {
  try {
    return decodeURI(href)
  } catch {
    return href
  }
}

export function Reader({ file, text, links, target }: Props) {
  const scroller = useRef<HTMLElement>(null)
  const plugins = useMemo(() => [() => (tree: Root) => linkIds(tree, links)], [links])
  const onLink = useCallback(
    (href: string) => {
      if (href.startsWith(REQUIREMENT)) return links.follow(href.slice(REQUIREMENT.length))
      const path = decoded(href.replace(/#.*/, ''))
      if (path) openSource({ file: joinPath(path.startsWith('/') ? '.' : parentOf(file), path), line: 1 })
    },
    [file, links],
  )

  useEffect(() => {
    if (!target) return
    const blocks = [...(scroller.current?.querySelectorAll<HTMLElement>('[data-line]') ?? [])]
    blocks.findLast((block) => Number(block.dataset.line) <= target.line)?.scrollIntoView({ block: 'start' })
  }, [target])

  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
    <article ref={scroller} className={styles.reader} aria-label={file} tabIndex={0}>
      <Markdown text={text} plugins={plugins} onLink={onLink} />
    </article>
  )
}
