import { ListChecks, Plus } from 'lucide-react'
import { type KeyboardEvent, useEffect, useRef } from 'react'
import type { Checklist, ChecklistItem } from '../../core/model/checklist'
import { Button, EmptyState, Kbd, matchesShortcut, Segmented, Spacer, Toolbar } from '../ui'
import { editsOf } from './edits'
import { ItemDetail } from './item-detail'
import { ItemList } from './item-list'
import { moveByStep } from './moves'
import { FILTERS, type Filter, selectItem, useReview } from './state'
import type { Judge } from './use-checklists'
import { useSelectedItem } from './use-selected-row'
import styles from './view.module.css'

const FILTERING: Record<Filter, { label: string; keeps(item: ChecklistItem): boolean }> = {
  all: { label: 'All', keeps: () => true },
  open: { label: 'Open', keeps: ({ state }) => state !== 'pass' },
  failed: { label: 'Failed', keeps: ({ state }) => state === 'fail' },
  gaps: { label: 'Gaps', keeps: ({ markers }) => markers.includes('Gap') },
}

const LEGEND = { P: 'pass', F: 'fail', U: 'pending', J: 'next', K: 'previous', M: 'note' }

const setFilter = (filter: Filter) => useReview.setState({ filter, itemKey: null })

/** Read out as the selection moves, and as the selected item is moved. */
function describePlace({ categories }: Checklist, shown: ChecklistItem[], item: ChecklistItem): string {
  const category = categories.find(({ key }) => key === item.categoryKey)?.title
  return `Item ${shown.indexOf(item) + 1} of ${shown.length}${category ? `, in ${category}` : ''}`
}

export function Review({ feature, checklist, judge }: { feature: string; checklist: Checklist; judge: Judge }) {
  const filter = useReview((state) => state.filter)
  const itemKey = useReview((state) => state.itemKey)
  // The selected item stays while it is worked on, even once the filter no longer keeps it.
  const shown = checklist.items.filter((item) => FILTERING[filter].keeps(item) || item.key === itemKey)
  const selected = useSelectedItem(shown, itemKey)
  const noteRef = useRef<HTMLTextAreaElement>(null)
  const edits = editsOf(feature, checklist)

  function goTo(item: ChecklistItem | undefined) {
    if (item) selectItem(item.key)
    useReview.setState({ wantsFocus: true })
  }
  const beside = (step: number) => selected && shown[shown.indexOf(selected) + step]
  const withSelected = (act: (item: ChecklistItem) => void) => () => {
    if (!selected) return
    selectItem(selected.key)
    act(selected)
  }
  const actions = {
    next: () => goTo(beside(1)),
    previous: () => goTo(beside(-1)),
    pass: withSelected((item) => {
      judge(item, 'pass')
      goTo(beside(1))
    }),
    fail: withSelected((item) => {
      judge(item, 'fail')
      noteRef.current?.focus()
    }),
    reset: withSelected((item) => judge(item, 'pending')),
    note: withSelected(() => noteRef.current?.focus()),
    add: () => edits.addItem(selected && { after: selected.key }),
    edit: withSelected(edits.editItem),
    remove: withSelected((item) => {
      goTo(beside(1) ?? beside(-1))
      edits.removeItem(item)
    }),
    addCategory: edits.addCategory,
  }
  useEffect(() => {
    useReview.setState({ actions })
    return () => useReview.setState({ actions: null })
  })

  const rowKeys = {
    ArrowDown: actions.next,
    ArrowUp: actions.previous,
    Home: () => goTo(shown[0]),
    End: () => goTo(shown.at(-1)),
    Space: withSelected((item) => judge(item, item.state === 'pass' ? 'pending' : 'pass')),
    Enter: actions.edit,
    E: actions.edit,
    N: actions.add,
    Delete: actions.remove,
    'Alt+ArrowUp': withSelected((item) => edits.move(moveByStep(checklist, shown, item, -1))),
    'Alt+ArrowDown': withSelected((item) => edits.move(moveByStep(checklist, shown, item, 1))),
  }
  function onRowKey(event: KeyboardEvent) {
    if (!(event.target instanceof Element && event.target.closest('li'))) return
    const act = Object.entries(rowKeys).find(([shortcut]) => matchesShortcut(event.nativeEvent, shortcut))?.[1]
    if (act) event.preventDefault()
    act?.()
  }

  const filters = FILTERS.map((value) => ({
    value,
    label: `${FILTERING[value].label} ${checklist.items.filter(FILTERING[value].keeps).length}`,
  }))
  return (
    <div className={styles.review}>
      <div className={styles.main}>
        <Toolbar>
          <Segmented label="Filter" value={filter} options={filters} onChange={setFilter} />
          <Spacer />
          <Button variant="ghost" size="small" icon={Plus} aria-label="Add item" onClick={actions.add}>
            Item
          </Button>
          <Button variant="ghost" size="small" icon={Plus} aria-label="Add category" onClick={actions.addCategory}>
            Category
          </Button>
        </Toolbar>
        <ItemList
          checklist={checklist}
          shown={shown}
          selected={selected}
          filter={filter}
          edits={edits}
          judge={judge}
          onKeyDown={onRowKey}
        >
          {shown.length === 0 && (
            <EmptyState
              icon={ListChecks}
              title={filter === 'all' ? 'No items yet' : 'No items match this filter'}
              actions={
                filter === 'all' ? (
                  <Button onClick={actions.add}>Add the first item</Button>
                ) : (
                  <Button onClick={() => setFilter('all')}>Show all</Button>
                )
              }
            />
          )}
        </ItemList>
        <p className="visually-hidden" aria-live="polite">
          {selected && describePlace(checklist, shown, selected)}
        </p>
        <p className={styles.legend}>
          {Object.entries(LEGEND).map(([shortcut, meaning]) => (
            <span key={shortcut}>
              <Kbd shortcut={shortcut} /> {meaning}
            </span>
          ))}
        </p>
      </div>
      {selected && (
        <section className={styles.detail} aria-label="Selected item">
          <ItemDetail
            key={selected.key}
            feature={feature}
            item={selected}
            noteRef={noteRef}
            judge={judge}
            onEdit={actions.edit}
            onRemove={actions.remove}
            onNoteDone={(goesOn) => goTo(goesOn ? beside(1) : undefined)}
          />
        </section>
      )}
    </div>
  )
}
