import type { ResultOf } from '../api/types'
import { InlineText, Notice } from '../ui'
import styles from './dialogs.module.css'
import { Tags } from './tags'

export function GeneratorPreview({ result }: { result: ResultOf<'checklists.generate'> }) {
  const { items, notes, alreadyListed, omitted } = result
  return (
    <>
      {notes.map((note) => (
        <Notice key={note} tone="warning">
          {note}
        </Notice>
      ))}
      {items.length === 0 && (
        <Notice tone="success">
          {alreadyListed > 0
            ? 'The checklist already has every item that this spec gives rise to.'
            : 'Nothing was found to ask. Try a greater depth or another domain.'}
        </Notice>
      )}
      {[...new Set(items.map(({ category }) => category))].map((category) => (
        <div key={category}>
          <h3>{category}</h3>
          <ul>
            {items
              .filter((item) => item.category === category)
              .map((item) => (
                <li key={item.id} className={styles.previewItem}>
                  <span className="mono muted">{item.id}</span> <InlineText text={item.text} />
                  <span className={styles.previewTags}>
                    <Tags {...item} />
                  </span>
                </li>
              ))}
          </ul>
        </div>
      ))}
      {omitted > 0 && <p className="muted">{omitted} more of lower risk did not fit.</p>}
    </>
  )
}
