import { groupBy } from '../graph/collect'
import type { Checklist } from '../model/checklist'
import type { Feature } from '../model/feature'
import { canonicalId } from '../model/ids'
import { stableKeys } from '../model/keys'
import type { Design } from '../model/plan'
import { progressOf } from '../model/progress'
import type { Source } from '../model/source'
import { checksByReference } from './checks'
import { type Cover, Coverer } from './cover'
import type { Coverage, Subject, Trace, TraceKind, TraceRow } from './model'

function subject({ file, line }: Source, kind: TraceKind, id: string, title: string): Subject {
  return { id, kind, title: title.split('\n', 1)[0] ?? '', file, line }
}

function covered(feature: Feature, { spec, plan }: Design): (Subject & Cover)[] {
  const cover = new Coverer(feature, spec?.stories ?? [])
  const requirements = spec?.requirements ?? []
  const allEntities = [...(spec?.entities ?? []), ...(plan?.entities ?? [])]
  const entities = [...groupBy(allEntities, ({ name }) => name.toLowerCase().replace(/[\s_-]/g, '')).values()]
  const stated = new Set(requirements.map(({ file, line }) => `${file}:${line}`))
  const contracts = (plan?.contracts ?? []).filter(({ file, line }) => !stated.has(`${file}:${line}`))
  const perFile = groupBy(contracts, ({ file }) => file)
  return [
    ...(spec?.stories ?? []).map((story) => ({
      ...subject(story, 'story', story.id, story.title),
      ...cover.story(story),
    })),
    ...requirements.map((requirement) => ({
      ...subject(requirement, requirement.kind, requirement.id, requirement.title ?? requirement.text),
      ...cover.requirement(requirement),
    })),
    ...entities.flatMap(([entity]) =>
      entity ? { ...subject(entity, 'entity', '', entity.name), ...cover.entity(entity) } : [],
    ),
    ...contracts.map((contract) => ({
      ...subject(contract, 'contract', '', contract.name),
      ...cover.contract(contract, perFile.get(contract.file)?.length === 1),
    })),
  ]
}

/** Stories, requirements, criteria, entities and contracts, each with the tasks and checklist items that serve it. */
export function traceFeature(feature: Feature, design: Design, checklists: readonly Checklist[]): Trace {
  const checks = checksByReference(checklists)
  const subjects = covered(feature, design)
  const keys = stableKeys(subjects)
  const rows = subjects.map(
    (row, index): TraceRow => ({
      key: keys[index] ?? '',
      ...row,
      coverage: row.tasks[0]?.via ?? 'none',
      progress: row.progress ?? progressOf(row.tasks),
      checklistItems: checks.get(canonicalId(row.id)) ?? [],
    }),
  )
  const count = (coverage: Coverage) => rows.filter((row) => row.coverage === coverage).length
  return {
    requirements: rows.sort((a, b) => Number(b.coverage === 'none') - Number(a.coverage === 'none')),
    summary: {
      total: rows.length,
      direct: count('direct'),
      story: count('story'),
      likely: count('likely'),
      none: count('none'),
    },
  }
}
