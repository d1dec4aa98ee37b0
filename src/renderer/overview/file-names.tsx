import styles from './overview.module.css'

export function FileNames({ files }: { files: readonly string[] | undefined }) {
  if (!files?.length) return null
  return (
    <ul className={styles.fileNames} aria-label="Files to be written">
      {files.map((file) => (
        <li key={file}>{file}</li>
      ))}
    </ul>
  )
}
