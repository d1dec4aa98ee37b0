import { ListTodo, SearchX } from 'lucide-react'
import { useEffect, useMemo } from 'react'
import { documentsOf, type Feature, UNREADABLE_FILE } from '../../core/model/feature'
import { CommandButton } from '../shell/command-button'
import { useStore } from '../store'
import { EmptyState } from '../ui'
import { useBoard } from './board-state'
import { BoardToolbar } from './board-toolbar'
import { CardMenu } from './card-menu'
import { columnsOf } from './columns'
import { cancelDrag } from './drag'
import { DragFeedback } from './drag-feedback'
import { isFiltering, matcherOf } from './filter'
import { Lanes } from './lanes'

export function Board({ feature }: { feature: Feature }) {
  const grouping = useStore((state) => state.grouping)
  const filter = useBoard((state) => state.filter)
  const root = useStore((state) => state.folder?.root)
  const statuses = useStore((state) => state.traits?.statuses)
  const graph = useStore((state) => (filter.isReady ? state.graph : null))
  const taskKey = useStore((state) => state.taskKey)
  const columns = useMemo(
    () => columnsOf(feature, grouping, statuses ?? [], matcherOf(filter, feature, graph)),
    [feature, grouping, statuses, filter, graph],
  )
  useEffect(() => {
    if (taskKey !== null) useBoard.setState(({ request }) => ({ cursor: taskKey, request: request ?? 'reveal' }))
  }, [taskKey])
  useEffect(() => cancelDrag, [])

  if (feature.phases.length === 0) return <NoTasks feature={feature} />
  const isFiltered = isFiltering(filter)
  // Status columns all stay, since they are there to be dropped on.
  const shown = isFiltered && grouping !== 'status' ? columns.filter(({ tasks }) => tasks.length > 0) : columns
  const count = shown.reduce((sum, column) => sum + column.tasks.length, 0)
  const arrangement = JSON.stringify([root, feature.path, grouping, isFiltered])
  return (
    <>
      <BoardToolbar feature={feature} count={count} />
      {isFiltered && count === 0 ? (
        <EmptyState icon={SearchX} title="No task matches" actions={<CommandButton command="board.clearFilters" />}>
          {filter.isReady && 'A task is ready when it is still to do and waits for nothing.'}
        </EmptyState>
      ) : (
        <Lanes key={arrangement} id={arrangement} columns={shown} canAddPhase={grouping === 'phase' && !isFiltered} />
      )}
      <DragFeedback />
      <CardMenu />
    </>
  )
}

function NoTasks({ feature }: { feature: Feature }) {
  if (
    feature.problems.some(({ rule, file }) => rule === UNREADABLE_FILE && documentsOf(feature, 'tasks').includes(file))
  ) {
    return (
      <EmptyState icon={ListTodo} title="The task list cannot be read">
        Mend the line named above. The board comes back as soon as the file is saved.
      </EmptyState>
    )
  }
  const actions = (
    <>
      <CommandButton command="generate.tasks" variant="primary" />
      <CommandButton command="task.add" />
      <CommandButton command="view.documents">Read the documents</CommandButton>
    </>
  )
  return (
    <EmptyState icon={ListTodo} title="No tasks yet" actions={actions}>
      Generate a task list from this feature's spec and plan, or write the first task yourself.
    </EmptyState>
  )
}
