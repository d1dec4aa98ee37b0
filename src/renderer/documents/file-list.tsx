import { FileText } from 'lucide-react'
import { groupBy } from '../../core/graph/collect'
import type { DocumentRole, Feature } from '../../core/model/feature'
import { baseName, isWithin, parentOf } from '../../core/text/paths'
import { stepThroughRows } from '../ui'
import styles from './documents.module.css'

const LEADING_ROLES: DocumentRole[] = ['spec', 'plan', 'tasks', 'checklist']

/** Spec, plan and tasks first, then the rest as the format lists them. */
export function orderedFiles({ documents }: Feature): string[] {
  const leading = LEADING_ROLES.flatMap((role) => documents.filter((document) => document.role === role))
  return [...new Set([...leading, ...documents].map(({ file }) => file))]
}

/** A file in a folder of the feature goes under that folder's name, which leaves the room to its own. */
function groupOf({ path }: Feature, file: string): string {
  if (!isWithin(path, file)) return 'Project'
  return parentOf(file).slice(path.length + 1) || 'Feature'
}

interface Props {
  feature: Feature
  shown: string | undefined
  unsaved: readonly string[]
  onChoose(file: string): void
}

export function FileList({ feature, shown, unsaved, onChoose }: Props) {
  const groups = groupBy(orderedFiles(feature), (file) => groupOf(feature, file))
  return (
    <nav className={styles.files} aria-label="Documents" onKeyDown={stepThroughRows}>
      {[...groups].map(([title, members]) => (
        <div key={title}>
          <h2 className="truncate">{title}</h2>
          {members.map((file) => (
            <button
              key={file}
              type="button"
              data-row
              title={file}
              aria-current={file === shown}
              onClick={() => onChoose(file)}
            >
              <FileText size={14} aria-hidden />
              <span className="truncate">{baseName(file)}</span>
              {unsaved.includes(file) && <span role="img" aria-label="unsaved" className={styles.dot} />}
            </button>
          ))}
        </div>
      ))}
    </nav>
  )
}
