import { describe, expect, test } from 'vitest'
import { isTraceable } from '../../src/core/checklists/vocabulary'
import { Draft } from '../../src/core/files/draft'
import { changeChecklist, readChecklist, readChecklists } from '../../src/core/formats/checklists'
import { readDesign } from '../../src/core/formats/design'
import { scan } from '../../src/core/formats/markdown/scan'
import { closeGap, generateChecklist } from '../../src/core/generate/checklist'
import { CHECKLIST_RULES } from '../../src/core/rules/checklist'
import { Workspace } from '../../src/engine/workspace'
import { CORPUS, corpusProjects } from '../support/project'

describe.skipIf(!CORPUS)('checklists of the corpus', () => {
  const features = corpusProjects().flatMap(({ path }) => {
    const workspace = new Workspace(path)
    return workspace.features().map((feature) => ({ files: workspace.files, feature }))
  })
  const lists = features.flatMap(({ files, feature }) =>
    readChecklists(files, feature).map((checklist) => ({ files, checklist })),
  )

  test('every Markdown row is read', () => {
    const items = lists.flatMap(({ checklist }) => (checklist.file.endsWith('.md') ? checklist.items : []))
    expect(items).toHaveLength(781)
    expect(items.filter(({ state }) => state === 'pass')).toHaveLength(549)
    expect(items.filter(({ id }) => id)).toHaveLength(477)
  })

  test('turning every item over and back restores each file', () => {
    for (const { files, checklist } of lists) {
      const draft = new Draft(files)
      let current = checklist
      for (const [index, { state: original }] of checklist.items.entries()) {
        for (const state of [original === 'pass' ? 'pending' : 'pass', original] as const) {
          current = changeChecklist(draft, current, { kind: 'set-state', item: current.items[index], state })
          expect(current.items[index].state).toBe(state)
        }
      }
      expect(draft.changes()).toEqual([])
    }
  })

  test('every spec gets a traceable list that passes lint, and can take a requirement', () => {
    for (const { files, feature } of features.filter(({ files, feature }) => readDesign(files, feature).spec)) {
      const draft = new Draft(files)
      const request = {
        domain: 'requirements',
        depth: 'comprehensive' as const,
        new: true,
        mustHave: ['zeppelin moorings'],
      }
      const { path, items } = generateChecklist(draft, feature, request, '2025-01-02')
      const checklist = readChecklist(draft, path)
      expect(
        checklist.items.map(({ question }) => question),
        path,
      ).toEqual(items.map(({ text }) => text))
      expect(checklist.items.every(isTraceable)).toBe(true)
      const context = { files: draft, feature, design: readDesign(draft, feature), checklists: [checklist] } as never
      expect(CHECKLIST_RULES.flatMap((rule) => [...rule.check(context)])).toEqual([])

      // Whatever follows a fence that is left open is code, so nothing can be added there.
      if (scan(draft.read(readDesign(draft, feature).spec.file)).some(({ leftOpen }) => leftOpen)) continue
      const added = closeGap(
        draft,
        feature,
        checklist,
        checklist.items[0],
        'The system MUST moor zeppelins',
        'functional',
      )
      expect(draft.read(added.file)).toContain('The system MUST moor zeppelins')
    }
  })
})
