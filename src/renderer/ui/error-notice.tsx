import type { ReactNode } from 'react'
import type { ErrorReport } from '../../core/model/errors'
import styles from './error-notice.module.css'
import { Notice } from './feedback'
import { SourceLink } from './source-link'

/** What happened and where, with whatever else the error carries. Make the report with `reportOf`. */
export function ErrorNotice({ error, actions }: { error: ErrorReport; actions?: ReactNode }) {
  const { message, file, line, items, output, versions } = error
  return (
    <Notice tone="danger" actions={actions}>
      <div className={styles.parts}>
        <p>{message}</p>
        {file && <SourceLink source={{ file, line: line ?? 1 }} full />}
        {items && (
          <ul className={styles.items}>
            {[...new Set(items)].map((item) => (
              <li key={item}>{item}</li>
            ))}
          </ul>
        )}
        {output && <Excerpt title="Output" text={output} />}
        {versions && <Excerpt title="The version that you saw" text={versions.seen} />}
        {versions && <Excerpt title="The version in the file now" text={versions.current || '(removed)'} />}
      </div>
    </Notice>
  )
}

function Excerpt({ title, text }: { title: string; text: string }) {
  return (
    <figure className={styles.excerpt}>
      <figcaption>{title}</figcaption>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it */}
      <pre tabIndex={0}>{text}</pre>
    </figure>
  )
}
