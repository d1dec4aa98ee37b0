import { lazy } from 'react'
import type { Options } from 'react-markdown'
import { Mount } from './mount'
import styles from './text.module.css'

const MarkdownBody = lazy(() => import('./markdown-body'))

export interface MarkdownProps {
  text: string
  /** Called for a link that is not http(s). Without it such links are plain text. */
  onLink?(href: string): void
  /** Called once the rendered blocks are in the page. Keep it the same between renders. */
  onShown?(): void
  /** Further remark plugins. Keep the array the same between renders. */
  plugins?: Options['remarkPlugins']
}

/** Never renders raw HTML or loads an image. Each top-level block has its first line in `data-line`. */
export function Markdown(props: MarkdownProps) {
  return (
    <div className={styles.markdown}>
      <Mount component={MarkdownBody} props={props} fallback={<p className={styles.plain}>{props.text}</p>} />
    </div>
  )
}
