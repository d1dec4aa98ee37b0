import type { Contribution } from './contribution'

const all = Object.values(
  import.meta.glob<Contribution>(['../*/contribution.{ts,tsx}', '!./contribution.ts'], {
    eager: true,
    import: 'default',
  }),
)

function ordered<Item extends { order: number }>(pick: (contribution: Contribution) => Item[] | undefined): Item[] {
  return all.flatMap((contribution) => pick(contribution) ?? []).sort((a, b) => a.order - b.order)
}

export const views = ordered((contribution) => contribution.views)
export const inspectorSections = ordered((contribution) => contribution.inspectorSections)
export const headerItems = ordered((contribution) => contribution.headerItems)
export const statusItems = ordered((contribution) => contribution.statusItems)
export const panels = ordered((contribution) => contribution.panels)
export const commands = all.flatMap((contribution) => contribution.commands ?? [])
export const keyHints = all.flatMap((contribution) => contribution.keyHints ?? [])
export const Home = all.find((contribution) => contribution.home)?.home
