import { Fragment, type ReactNode } from 'react'
import styles from './text.module.css'

// Bounded spans keep the search linear. Underscores are left alone, because they are mostly names like `__init__`.
const SPAN =
  /``(.{1,400}?)``|`([^`]{1,400})`|\*\*(\S.{0,400}?)\*\*|~~(.{1,400}?)~~|!?\[([^\]]{1,400})\]\([^)\s]{1,400}\)|\\([\\`*_[\]<>|#])/g

function render(text: string): ReactNode[] {
  const parts: ReactNode[] = []
  let end = 0
  for (const match of text.matchAll(SPAN)) {
    const [whole, longCode, code = longCode, bold, struck, label, escaped] = match
    parts.push(text.slice(end, match.index))
    if (code) {
      parts.push(
        <code key={end} className={styles.code}>
          {code}
        </code>,
      )
    } else if (bold) parts.push(<strong key={end}>{render(bold)}</strong>)
    else if (struck) parts.push(<s key={end}>{render(struck)}</s>)
    else parts.push(label ? <span key={end}>{render(label)}</span> : escaped)
    end = match.index + whole.length
  }
  return [...parts, text.slice(end)]
}

/** One line of Markdown, with its code, bold and struck text. Cheap enough for every row of a list. */
export function InlineText({ text }: { text: string }) {
  return render(text)
}

/** A long path wraps at its slashes. */
export function PathText({ path }: { path: string }) {
  return path.split(/(?<=\/)/).map((part, index) => (
    <Fragment key={index}>
      {part}
      <wbr />
    </Fragment>
  ))
}
