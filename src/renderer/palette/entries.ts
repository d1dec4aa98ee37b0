import { FileText, Folder, ListChecks, type LucideIcon, SquareKanban } from 'lucide-react'
import { matcherOf } from '../../core/text/match'
import type { ResultOf } from '../api/types'
import { showOnBoard } from '../board/actions'
import { showItem } from '../checklists/state'
import { allCommands, isEnabled, openSource, runCommand, selectFeature, showView, useStore } from '../store'

export interface Entry {
  key: string
  group: string
  title: string
  id?: string
  detail?: string
  icon?: LucideIcon
  shortcut?: string
  run(): unknown
}

type Hit = ResultOf<'overview.search'>['hits'][number]

const MAX_FEATURES = 8

const LEADING_GROUPS = ['Task', 'Go to', 'Feature']
const rankOf = (group: string) => [...LEADING_GROUPS, group].indexOf(group)

/** The commands and features that match, which are known without asking the engine. */
export function localEntries(query: string): Entry[] {
  const matches = matcherOf(query)
  const commands = allCommands()
    .filter((command) => command.id !== 'palette.open' && isEnabled(command))
    .sort((a, b) => rankOf(a.group) - rankOf(b.group))
  const byTitle = commands.filter(({ title }) => matches(title))
  const features = useStore.getState().features.filter(({ title, name }) => matches(`${title} ${name}`))
  return [
    ...(byTitle.length > 0
      ? byTitle
      : commands.filter(({ id, title, group }) => matches(`${group} ${title} ${id}`))
    ).map(({ id, group, title, icon, shortcut }) => ({
      key: id,
      group,
      title,
      icon,
      shortcut,
      run: () => runCommand(id),
    })),
    ...features.slice(0, MAX_FEATURES).map(({ path, title, name }) => ({
      key: `feature ${path}`,
      group: 'Features',
      title,
      detail: name,
      icon: Folder,
      run: () => selectFeature(path),
    })),
  ]
}

const KINDS = {
  task: { group: 'Matching tasks', icon: SquareKanban },
  requirement: { group: 'Matching requirements', icon: FileText },
  item: { group: 'Matching checklist items', icon: ListChecks },
}

function show(hit: Hit): void {
  selectFeature(hit.feature)
  if (hit.key === undefined) openSource(hit)
  else if (hit.kind === 'item') {
    showView('checklists')
    showItem(hit.file, hit.key)
  } else showOnBoard(hit.key)
}

export function foundEntries(hits: readonly Hit[]): Entry[] {
  return hits.map((hit) => ({
    ...KINDS[hit.kind],
    key: `${hit.feature} ${hit.file}:${hit.line} ${hit.id}`,
    id: hit.id,
    title: hit.text,
    detail: hit.featureName,
    run: () => show(hit),
  }))
}
