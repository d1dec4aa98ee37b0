import { FileText } from 'lucide-react'
import { useEffect, useState } from 'react'
import { create } from 'zustand'
import type { Feature } from '../../core/model/feature'
import type { Source } from '../../core/model/source'
import { useOperation, useStore } from '../store'
import { EmptyState, Pending } from '../ui'
import { DocumentPane } from './document-pane'
import styles from './documents.module.css'
import { FileList, orderedFiles } from './file-list'
import { TextBuffer } from './text-buffer'

/** The document last shown for each feature, which outlasts a visit to another view. */
const useChosen = create<Record<string, string>>(() => ({}))

function OpenDocument({ feature, file, source }: { feature: Feature; file: string; source: Source | null }) {
  const root = useStore((state) => state.folder?.root ?? '')
  const { data, error } = useOperation('documents.read', { file })
  const [buffer, setBuffer] = useState<TextBuffer>()
  if (data && !buffer) {
    setBuffer(new TextBuffer(root, file, data.unsaved ?? { base: data.text ?? '', text: data.text ?? '' }))
  }
  useEffect(() => {
    if (typeof data?.text === 'string') buffer?.follow(data.text)
  }, [buffer, data])

  if (buffer) return <DocumentPane feature={feature} buffer={buffer} isOnDisk={data?.text !== null} source={source} />
  return <Pending error={error} />
}

export default function DocumentsView({ feature }: { feature: Feature }) {
  const source = useStore((state) => state.sourceTarget)
  const chosen = useChosen((state) => state[feature.path])
  const file = source?.file ?? chosen ?? orderedFiles(feature)[0]
  const unsaved = useOperation('documents.listUnsaved', { feature: feature.path })

  useEffect(() => {
    if (source) useChosen.setState({ [feature.path]: source.file })
  }, [source, feature.path])

  // The document just left may have been saved, or left unsaved.
  useEffect(() => {
    if (file) unsaved.refetch()
  }, [file, unsaved.refetch])

  function choose(next: string) {
    useChosen.setState({ [feature.path]: next })
    useStore.setState({ sourceTarget: null })
  }

  if (file === undefined) return <EmptyState icon={FileText} title="This feature has no documents" />
  const unsavedElsewhere = unsaved.data?.files.filter((other) => other !== file) ?? []
  return (
    <div className={styles.view}>
      <FileList feature={feature} shown={file} unsaved={unsavedElsewhere} onChoose={choose} />
      <OpenDocument key={file} feature={feature} file={file} source={source} />
    </div>
  )
}
