import type { ReactNode } from 'react'
import type { ErrorReport } from '../../core/model/errors'
import styles from './error-notice.module.css'
import { Notice, Spinner } from './feedback'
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
          // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it
          <ul className={styles.items} tabIndex={0}>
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

/** Stands in for a view until its data is there, or says why it will not come. */
export function Pending({ error, label }: { error: ErrorReport | undefined; label?: string }) {
  if (!error) return <Spinner fill label={label} />
  return (
    <div className={styles.inset}>
      <ErrorNotice error={error} />
    </div>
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
