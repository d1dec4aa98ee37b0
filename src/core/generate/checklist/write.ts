import type { Draft } from '../../files/draft'
import { changeChecklist } from '../../formats/checklists'
import type { Checklist, ChecklistItemValues, NewChecklist } from '../../model/checklist'
import { nextId } from '../../model/ids'
import { CATEGORIES, type Category, type Finding } from './finding'
import { LANGUAGES, type Language } from './options'
import type { Candidate } from './select'
import { likeness, termsOf } from './text/terms'

interface GeneratedItem extends ChecklistItemValues {
  id: string
  category: Category
  /** The detector that found it. */
  kind: string
}

const ORDER = Object.keys(CATEGORIES)
const numbersIn = (text: string) => (text.match(/\d+/g) ?? []).join()

/** In either language, and also after a person has touched up its wording. */
export function listedIn({ items }: Checklist): (finding: Finding) => boolean {
  const listed = items.map(({ question }) => ({ terms: termsOf(question), numbers: numbersIn(question) }))
  return ({ question }) =>
    LANGUAGES.some((language) => {
      const [terms, numbers] = [termsOf(question[language]), numbersIn(question[language])]
      return listed.some((item) => item.numbers === numbers && likeness(item.terms, terms) >= 0.9)
    })
}

/** Groups findings by category, keeping their rank inside each, and numbers them after `usedIds`. */
export function numbered(findings: Candidate[], language: Language, usedIds: string[]): GeneratedItem[] {
  let ids = usedIds
  return findings
    .toSorted((a, b) => ORDER.indexOf(a.category) - ORDER.indexOf(b.category))
    .map(({ question, category, dimension, refs, markers, kind }) => {
      const id = nextId(ids, 'CHK001')
      ids = [id]
      return { id, question: question[language], category, dimension, refs, markers, kind }
    })
}

export function categoriesOf(items: GeneratedItem[], language: Language): NewChecklist['categories'] {
  return [...new Set(items.map(({ category }) => category))].map((category) => ({
    title: CATEGORIES[category][language],
    items: items.filter((item) => item.category === category),
  }))
}

export function append(draft: Draft, existing: Checklist, items: GeneratedItem[], language: Language): void {
  const plain = (title: string) => title.toLowerCase().replace(/ and /, ' & ')
  let checklist = existing
  for (const { id, category, kind, ...values } of items) {
    const titles = CATEGORIES[category]
    const home = () =>
      checklist.categories.findLast(({ title }) => LANGUAGES.some((one) => plain(title).includes(plain(titles[one]))))
    if (!home()) checklist = changeChecklist(draft, checklist, { kind: 'add-category', title: titles[language] })
    const endOf = home()
    if (!endOf) throw new Error(`The category ${titles.en} could not be added to ${checklist.file}`)
    checklist = changeChecklist(draft, checklist, { kind: 'add-item', id, values, place: { endOf } })
  }
}
