import { FileCode } from 'lucide-react'
import { lazy } from 'react'
import { documentsOf, type Feature } from '../../core/model/feature'
import { isWithin, isYamlPath } from '../../core/text/paths'
import type { Contribution } from '../shell/contribution'
import { openDialog } from '../store'
import { FormInUse } from './form-in-use'

const MigrateDialog = lazy(() => import('./migrate-dialog'))

function hasMarkdownToConvert(feature: Feature): boolean {
  const documents = (['spec', 'plan', 'tasks', 'checklist'] as const).flatMap((role) => documentsOf(feature, role))
  return documents.some((file) => file !== feature.path && isWithin(feature.path, file) && !isYamlPath(file))
}

const contribution: Contribution = {
  commands: [
    {
      id: 'project.migrate',
      title: 'Convert to YAML…',
      group: 'Feature',
      icon: FileCode,
      placement: 'feature',
      enabled: ({ feature }) => feature !== null && hasMarkdownToConvert(feature),
      run: ({ feature }) => feature && openDialog(MigrateDialog, { feature: feature.path }),
    },
  ],
  headerItems: [{ id: 'form-in-use', order: 90, component: FormInUse }],
}

export default contribution
