import type { Nodes, PhrasingContent, Root } from 'mdast'
import { memo, useLayoutEffect } from 'react'
import ReactMarkdown, { type Components } from 'react-markdown'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import type { MarkdownProps } from './markdown'
import styles from './text.module.css'

const isComment = (node: Root['children'][number]) => node.type === 'html' && /^<!--[\s\S]*-->$/.test(node.value.trim())

/** Planning files put one `**Label**: value` on each line, and mean those lines to stay apart. */
function breakBeforeLabels(node: Nodes): void {
  if (node.type === 'blockquote') node.children.forEach(breakBeforeLabels)
  if (node.type !== 'paragraph') return
  node.children = node.children.flatMap<PhrasingContent>((part, index, parts) =>
    part.type === 'text' && part.value.endsWith('\n') && parts[index + 1]?.type === 'strong'
      ? [part, { type: 'break' }]
      : part,
  )
}

const prepareBlocks = () => (tree: Root) => {
  tree.children = tree.children.filter((node) => !isComment(node))
  for (const node of tree.children) {
    node.data = { ...node.data, hProperties: { dataLine: node.position?.start.line } }
    breakBeforeLabels(node)
  }
}

const PLUGINS = [remarkGfm, remarkFrontmatter, prepareBlocks]

const COMPONENTS: Components = {
  img: ({ alt }) => <span className="muted">[Image{alt && `: ${alt}`}]</span>,
  input: ({ checked }) => <input type="checkbox" checked={checked} disabled aria-label={checked ? 'Ticked' : 'Open'} />,
}

export default memo(function MarkdownBody({ text, onLink, onShown, plugins }: MarkdownProps) {
  useLayoutEffect(() => onShown?.(), [onShown])
  const link: Components['a'] = ({ href = '', children }) => {
    if (/^https?:\/\//i.test(href)) {
      return (
        <a href={href} title={href} target="_blank" rel="noreferrer">
          {children}
        </a>
      )
    }
    if (!href || !onLink) return children
    return (
      <button type="button" className={styles.link} title={href} onClick={() => onLink(href)}>
        {children}
      </button>
    )
  }
  return (
    <ReactMarkdown remarkPlugins={[...PLUGINS, ...(plugins ?? [])]} components={{ ...COMPONENTS, a: link }}>
      {text}
    </ReactMarkdown>
  )
})
