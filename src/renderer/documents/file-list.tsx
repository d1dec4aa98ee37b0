import { FileText } from 'lucide-react'
import type { DocumentRole, Feature } from '../../core/model/feature'
import { baseName, isWithin } from '../../core/text/paths'
import styles from './documents.module.css'

const LEADING_ROLES: DocumentRole[] = ['spec', 'plan', 'tasks', 'checklist']

/** Spec, plan and tasks first, then the rest as the format lists them. */
export function orderedFiles({ documents }: Feature): string[] {
  const leading = LEADING_ROLES.flatMap((role) => documents.filter((document) => document.role === role))
  return [...new Set([...leading, ...documents].map(({ file }) => file))]
}

interface Props {
  feature: Feature
  shown: string | undefined
  unsaved: readonly string[]
  onChoose(file: string): void
}

export function FileList({ feature, shown, unsaved, onChoose }: Props) {
  const files = orderedFiles(feature)
  const isOwn = (file: string) => isWithin(feature.path, file)
  const groups = Object.entries({ Feature: files.filter(isOwn), Project: files.filter((file) => !isOwn(file)) })
  const nameOf = (file: string) =>
    file.startsWith(`${feature.path}/`) ? file.slice(feature.path.length + 1) : baseName(file)
  return (
    <nav className={styles.files} aria-label="Documents">
      {groups
        .filter(([, members]) => members.length > 0)
        .map(([title, members]) => (
          <div key={title}>
            <h2>{title}</h2>
            {members.map((file) => (
              <button
                key={file}
                type="button"
                title={file}
                aria-current={file === shown}
                onClick={() => onChoose(file)}
              >
                <FileText size={14} aria-hidden />
                <span className="truncate">{nameOf(file)}</span>
                {unsaved.includes(file) && <span role="img" aria-label="unsaved" className={styles.dot} />}
              </button>
            ))}
          </div>
        ))}
    </nav>
  )
}
