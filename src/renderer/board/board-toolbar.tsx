import { ListFilter, Play, Plus, X } from 'lucide-react'
import type { KeyboardEvent } from 'react'
import type { Feature } from '../../core/model/feature'
import { STATUSES } from '../../core/model/task'
import { CommandButton } from '../shell/command-button'
import { useStore } from '../store'
import {
  Button,
  Chip,
  IconButton,
  Menu,
  MenuCheckItem,
  MenuLabel,
  MenuSeparator,
  SearchInput,
  Segmented,
  Spacer,
  STATUS_LABELS,
  StatusIcon,
  Toolbar,
} from '../ui'
import styles from './board.module.css'
import { setFilter, useBoard } from './board-state'
import { type Filter, isFiltering, NO_FILTER } from './filter'
import { NO_STORY, storiesOf } from './stories'

export const FILTER_FIELD_ID = 'task-filter'

export const GROUPINGS = [
  { value: 'phase', label: 'Phase' },
  { value: 'status', label: 'Status' },
  { value: 'story', label: 'Story' },
] as const

function leaveField(event: KeyboardEvent<HTMLInputElement>): void {
  if (event.nativeEvent.isComposing) return
  const isLeaving = event.key === 'Escape' && !event.currentTarget.value
  if (event.key !== 'ArrowDown' && event.key !== 'Enter' && !isLeaving) return
  event.preventDefault()
  document.querySelector<HTMLElement>('[data-task] > button[tabindex="0"]')?.focus()
}

/** `count` is the number of tasks that the filter lets through. */
export function BoardToolbar({ feature, count }: { feature: Feature; count: number }) {
  const grouping = useStore((state) => state.grouping)
  const filter = useBoard((state) => state.filter)
  const chosen = filter.statuses.length + filter.stories.length + Number(filter.isParallel)
  return (
    <Toolbar>
      <Segmented
        label="Group by"
        value={grouping}
        options={GROUPINGS}
        onChange={(value) => useStore.setState({ grouping: value })}
      />
      <SearchInput
        id={FILTER_FIELD_ID}
        aria-label="Filter tasks"
        placeholder="Filter tasks"
        value={filter.text}
        onChange={(event) => setFilter({ text: event.target.value })}
        onKeyDown={leaveField}
      />
      <Menu
        trigger={
          <Button icon={ListFilter} title="Filter by status, story or [P]" compacts>
            Filter
            {chosen > 0 && <Chip tone="accent">{chosen}</Chip>}
          </Button>
        }
      >
        <FilterChoices feature={feature} filter={filter} />
      </Menu>
      <Button
        icon={Play}
        title="Show only the tasks that can start now"
        aria-pressed={filter.isReady}
        onClick={() => setFilter({ isReady: !filter.isReady })}
        compacts
      >
        Ready now
      </Button>
      {isFiltering(filter) && (
        <>
          <span role="status" className={styles.summary}>
            {count} of {feature.tasks.length}
          </span>
          <IconButton icon={X} size="small" label="Clear filters" onClick={() => setFilter(NO_FILTER)} />
        </>
      )}
      <Spacer />
      <CommandButton command="task.add" variant="primary" icon={Plus} compacts>
        New task
      </CommandButton>
    </Toolbar>
  )
}

const toggled = <T,>(list: T[], item: T) =>
  list.includes(item) ? list.filter((other) => other !== item) : [...list, item]

function FilterChoices({ feature, filter: { statuses, stories, isParallel } }: { feature: Feature; filter: Filter }) {
  const known = storiesOf(feature)
  return (
    <>
      <MenuCheckItem checked={isParallel} onChange={(checked) => setFilter({ isParallel: checked })}>
        Parallel [P]
      </MenuCheckItem>
      <MenuSeparator />
      <MenuLabel>Status</MenuLabel>
      {STATUSES.map((status) => (
        <MenuCheckItem
          key={status}
          checked={statuses.includes(status)}
          onChange={() => setFilter({ statuses: toggled(statuses, status) })}
        >
          <StatusIcon status={status} decorative />
          {STATUS_LABELS[status]}
        </MenuCheckItem>
      ))}
      {known.length > 0 && (
        <>
          <MenuSeparator />
          <MenuLabel>Story</MenuLabel>
          {[...known, { key: NO_STORY, id: 'No story' }].map(({ key, id }) => (
            <MenuCheckItem
              key={key}
              checked={stories.includes(key)}
              onChange={() => setFilter({ stories: toggled(stories, key) })}
            >
              {id}
            </MenuCheckItem>
          ))}
        </>
      )}
    </>
  )
}
