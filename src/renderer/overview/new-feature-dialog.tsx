import { useState } from 'react'
import { call } from '../api'
import { ActionDialog } from '../shell/action-dialog'
import { openSource, refreshAll, selectFeature, useOperation, useStore } from '../store'
import { Checkbox, type DialogProps, Field, Select, TextInput } from '../ui'
import { FileNames } from './file-names'
import styles from './overview.module.css'
import { useFormatField } from './use-format'

export default function NewFeatureDialog({ onClose }: DialogProps) {
  const [{ feature, features, folder }] = useState(useStore.getState)
  const projects = [...new Set(features.map(({ project }) => project))]
  const [project, setProject] = useState(feature?.project ?? projects[0] ?? '.')
  const { format, field } = useFormatField(features.findLast((each) => each.project === project)?.format)
  const [description, setDescription] = useState('')
  const [shortName, setShortName] = useState('')
  const [branch, setBranch] = useState(false)
  const request = description.trim() ? { description, shortName: shortName.trim() || undefined, project, format } : null
  const preview = useOperation('project.newFeature', request && { ...request, dryRun: true }, {
    keepPrevious: true,
  })

  async function create() {
    if (!request) return
    const created = await call('project.newFeature', { ...request, branch })
    await refreshAll()
    selectFeature(created.FEATURE_DIR)
    openSource({ file: created.SPEC_FILE, line: 1 })
  }

  return (
    <ActionDialog
      title="New feature"
      size="medium"
      action="Create feature"
      isReady={request !== null}
      problem={preview.error}
      onClose={onClose}
      run={create}
    >
      <Field label="What should it do?">
        <TextInput
          value={description}
          placeholder="Share a shopping list by link"
          onChange={(event) => setDescription(event.target.value)}
        />
      </Field>
      <div className={styles.fields}>
        <Field label="Short name (optional)">
          <TextInput value={shortName} spellCheck={false} onChange={(event) => setShortName(event.target.value)} />
        </Field>
        {field}
        {projects.length > 1 && (
          <Field label="Project">
            <Select
              value={project}
              options={projects.map((value) => ({ value, label: value }))}
              onChange={setProject}
            />
          </Field>
        )}
      </div>
      {folder?.isRepository && (
        <Checkbox checked={branch} onChange={setBranch}>
          Create a branch for it and switch to it
        </Checkbox>
      )}
      {request && <FileNames files={preview.data?.changed} />}
    </ActionDialog>
  )
}
