import { FileCode } from 'lucide-react'
import { formsInUse } from '../../core/formats/forms'
import type { Feature } from '../../core/model/feature'
import { baseName } from '../../core/text/paths'
import { openSource } from '../store'
import { Button, Menu, MenuItem, MenuLabel, MenuSeparator } from '../ui'

/** Where a folder holds both Markdown and YAML, says which of them the window shows and edits. */
export function FormInUse({ feature }: { feature: Feature }) {
  const forms = formsInUse(feature)
  if (!forms) return null
  const itemsFor = (files: string[]) =>
    files.map((file) => (
      <MenuItem key={file} onSelect={() => openSource({ file, line: 1 })}>
        {baseName(file)}
      </MenuItem>
    ))
  const trigger = (
    <Button variant="ghost" size="small" icon={FileCode}>
      {forms.summary}
    </Button>
  )
  return (
    <Menu trigger={trigger}>
      <MenuLabel>In use</MenuLabel>
      {itemsFor(forms.used)}
      <MenuSeparator />
      <MenuLabel>Not read, and not kept in step</MenuLabel>
      {itemsFor(forms.unused)}
    </Menu>
  )
}
