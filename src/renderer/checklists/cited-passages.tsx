import { quotesIn } from '../../core/checklists/excerpts'
import type { ChecklistItem } from '../../core/model/checklist'
import { useOperation } from '../store'
import { ErrorNotice, InlineText, Notice, SourceLink } from '../ui'
import styles from './detail.module.css'

/** A cited line, with the first phrase that the question quotes from it picked out. */
function CitedLine({ text, quotes }: { text: string; quotes: string[] }) {
  const quote = quotes.find((phrase) => text.includes(phrase))
  const at = quote ? text.indexOf(quote) : 0
  const before = text.slice(0, at)
  // Cutting inside code or bold text would leave its marks showing.
  const isInsideMarks = before.split(/`|\*\*/).length % 2 === 0
  if (!quote || isInsideMarks) return <InlineText text={text} />
  return (
    <>
      <InlineText text={before} />
      <em className={styles.quoted}>{quote}</em>
      <InlineText text={text.slice(at + quote.length)} />
    </>
  )
}

export function CitedPassages({ feature, item }: { feature: string; item: ChecklistItem }) {
  const { refs, question, markers } = item
  const { data, error } = useOperation('checklists.cited', { feature, refs, question })
  if (error) return <ErrorNotice error={error} />
  if (!data) return null
  const quotes = quotesIn(question)
  return (
    <>
      {data.missing.length > 0 && <Notice tone="warning">Not found: {data.missing.join(', ')}</Notice>}
      {data.excerpts.length + data.missing.length === 0 && (
        <p className="muted">
          {markers.includes('Gap')
            ? 'This item asks about something that the spec may lack, so it cites no passage.'
            : 'This item cites no passage.'}
        </p>
      )}
      {data.excerpts.map(({ file, lines }) => (
        <figure key={`${file}:${lines[0]?.number}`} className={styles.excerpt}>
          <figcaption>
            <SourceLink source={{ file, line: lines.find(({ isCited }) => isCited)?.number ?? 1 }} />
          </figcaption>
          {lines
            .filter(({ text }) => text.trim())
            .map(({ number, text, isCited }) => (
              <p key={number} className={styles.line}>
                <span className={styles.number}>{number}</span>
                {isCited ? (
                  <mark>
                    <CitedLine text={text} quotes={quotes} />
                  </mark>
                ) : (
                  <span className={styles.context}>
                    <InlineText text={text} />
                  </span>
                )}
              </p>
            ))}
        </figure>
      ))}
    </>
  )
}
