import type { Nodes, PhrasingContent, Root } from 'mdast'
import { useCallback, useEffect, useImperativeHandle, useMemo, useRef, useState } from 'react'
import { joinPath, parentOf } from '../../core/text/paths'
import { openSource } from '../store'
import { Markdown } from '../ui'
import styles from './documents.module.css'
import type { PlaceProps } from './place'
import { ID_SHAPE, type RequirementLinks } from './requirement-links'

interface Props extends PlaceProps {
  file: string
  text: string
  links: RequirementLinks
}

const REQUIREMENT = '#requirement-'
/** A block of which no more than this shows has been read. */
const SLIVER = 16

const blocksIn = (page: HTMLElement | null) => [...(page?.querySelectorAll<HTMLElement>('[data-line]') ?? [])]
const lineOf = (block: HTMLElement | undefined) => Number(block?.dataset.line ?? 1)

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

export function Reader({ file, text, links, target, topLine }: Props) {
  const scroller = useRef<HTMLElement>(null)
  const [isShown, setIsShown] = useState(false)
  const onShown = useCallback(() => setIsShown(true), [])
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
    if (!target || !isShown) return
    blocksIn(scroller.current)
      .findLast((block) => lineOf(block) <= target.line)
      ?.scrollIntoView({ block: 'start' })
    if (target.isSwitch) scroller.current?.focus({ preventScroll: true })
  }, [target, isShown])

  useImperativeHandle(topLine, () => () => {
    const top = (scroller.current?.getBoundingClientRect().top ?? 0) + SLIVER
    return lineOf(blocksIn(scroller.current).find((block) => block.getBoundingClientRect().bottom > top))
  })

  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
    <article ref={scroller} className={styles.reader} aria-label={file} tabIndex={0} data-entry>
      <Markdown text={text} plugins={plugins} onLink={onLink} onShown={onShown} />
    </article>
  )
}
