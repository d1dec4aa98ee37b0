import type { LucideIcon } from 'lucide-react'
import type { ComponentType } from 'react'
import type { Feature } from '../../core/model/feature'
import type { Task } from '../../core/model/task'

export interface Selection {
  feature: Feature | null
  task: Task | null
}

/** An action that the palette, the menus, its shortcut and buttons all reach by its ID. */
export interface Command {
  id: string
  title: string
  /** Its heading in the palette and the shortcut sheet. */
  group: string
  icon?: LucideIcon
  /** Such as `Mod+Shift+Z`, where Mod is Cmd on macOS and Ctrl elsewhere. */
  shortcut?: string
  /** Also offered as a button there. */
  placement?: 'task' | 'feature'
  enabled?(selection: Selection): boolean
  run(selection: Selection): unknown
}

export interface View {
  id: string
  title: string
  icon: LucideIcon
  order: number
  /** Made with `React.lazy`, so that a view's libraries load when it opens. */
  component: ComponentType<{ feature: Feature }>
}

export interface Slot<Props> {
  id: string
  order: number
  component: ComponentType<Props>
}

/** What a folder of the renderer adds to the window, as the default export of its `contribution.ts(x)`. */
export interface Contribution {
  views?: View[]
  commands?: Command[]
  /** Keys that a view handles itself, for the shortcut sheet. */
  keyHints?: { group: string; shortcut: string; title: string }[]
  inspectorSections?: Slot<{ feature: Feature; task: Task }>[]
  /** Under the feature's title. */
  headerItems?: Slot<{ feature: Feature }>[]
  statusItems?: Slot<{ feature: Feature | null }>[]
  /** Opened above the status line with `togglePanel(id)`. */
  panels?: Slot<{ feature: Feature }>[]
  /** Fills the centre while no feature is selected. */
  home?: ComponentType
}
