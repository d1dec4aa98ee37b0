import { type Detector, type Finding, words } from '../finding'
import { refsOf } from '../subject'

const TRACEABILITY = { category: 'acceptance', dimension: 'Completeness', about: '' } as const

export const idScheme: Detector = {
  id: 'id-scheme',
  readsWording: false,
  find({ spec, requirements }): Finding[] {
    const ids = spec.requirements.map(({ id }) => id).filter(Boolean)
    if (ids.length === 0) {
      const question = words(
        'Is an ID scheme established for requirements and acceptance criteria, so that tasks and reviews can cite them?',
        '是否为需求和验收标准建立了 ID 编号方案，以便任务和评审引用？',
      )
      return [{ ...TRACEABILITY, question, markers: ['Gap'], refs: refsOf(requirements).slice(0, 2), risk: 9 }]
    }
    const seen = new Set<string>()
    const reused = new Set(ids.filter((id) => seen.size === seen.add(id).size))
    return [...reused].map((id) => ({
      ...TRACEABILITY,
      question: words(
        `Does each requirement now numbered ${id} have an ID of its own?`,
        `共用编号 ${id} 的各条需求是否各有唯一的 ID？`,
      ),
      category: 'consistency',
      dimension: 'Consistency',
      markers: ['Conflict'],
      refs: [`Spec §${id}`],
      risk: 6,
    }))
  },
}
