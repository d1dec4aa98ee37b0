import type { Draft } from '../../files/draft'
import { checklistFormatOf, readChecklist, requireReadable } from '../../formats/checklists'
import { projectTemplate } from '../../formats/markdown/templates'
import { UserError } from '../../model/errors'
import type { Feature } from '../../model/feature'
import { isYamlPath } from '../../text/paths'
import { CATEGORIES, words } from './finding'
import type { Depth, Request } from './options'
import { followUps, openingQuestions } from './questions'
import { scopeOf, withImplied } from './scope'
import { detect, select } from './select'
import { readSources } from './sources'
import { subjectOf } from './subject'
import { targetOf } from './target'
import { AREAS } from './topics'
import { append, categoriesOf, listedIn, numbered } from './write'

const WORDING_NOT_CHECKED =
  'Wording was not checked: the spec is in neither English nor Chinese. Only its structure was, so vague terms, missing numbers, failure rules and domain topics need a reader.'

function headingOf(domain: string, featureName: string) {
  const name = /^(?:ux|api)$/i.test(domain) ? domain.toUpperCase() : domain.charAt(0).toUpperCase() + domain.slice(1)
  return {
    title: words(`${name} Checklist: ${featureName}`, `${name} 检查清单：${featureName}`),
    purpose: words(
      'Review how well the requirements are written. The items ask about the spec, not the code.',
      '评审需求的书写质量。各条目针对的是规格，而非代码。',
    ),
  }
}

function checkFocus({ focus = [] }: Request): void {
  const items = AREAS.map(({ id }) => id)
  const unknown = focus.find((id) => !items.includes(id))
  if (unknown) throw new UserError('usage', `"${unknown}" is not a focus area. These are:`, { items })
}

/** Analyses a feature's spec and puts the checklist, or its new items, in the draft. An empty list is not written. */
export function generateChecklist(draft: Draft, feature: Feature, asked: Request & { new?: boolean }, date: string) {
  checkFocus(asked)
  const request = withImplied(asked)
  const subject = subjectOf(readSources(draft, feature))
  const scope = scopeOf(request, subject)
  const { depth, audience } = scope
  const lang = request.lang ?? subject.language ?? 'en'
  const found = detect(subject)
  const { chosen, omitted } = select(found, subject, request, scope)

  const path = targetOf(draft, feature, subject.spec.file, request.domain, asked.new ?? false)
  const existing = draft.read(path) === null ? null : requireReadable(readChecklist(draft, path))
  const isListed = existing ? listedIn(existing) : () => false
  const fresh = chosen.filter((finding) => !isListed(finding))
  const items = numbered(fresh, lang, existing?.items.map(({ id }) => id) ?? [])
  if (existing) append(draft, existing, items, lang)
  else if (items.length > 0) {
    const featureName = subject.spec.title || feature.title
    const { title, purpose } = headingOf(request.domain, featureName)
    const about = { featureName, specFile: subject.spec.file, domain: request.domain, depth, audience, date }
    const checklist = { ...about, title: title[lang], purpose: purpose[lang], categories: categoriesOf(items, lang) }
    const template = projectTemplate(draft, feature.project, `checklist-template.${isYamlPath(path) ? 'yaml' : 'md'}`)
    draft.write(path, checklistFormatOf(path).render(checklist, template))
  }

  const sizeAt = (depth: Depth) =>
    select(found, subject, request, scopeOf({ ...request, depth }, subject)).chosen.filter((one) => !isListed(one))
      .length
  return {
    path,
    count: items.length,
    appended: existing !== null,
    alreadyListed: chosen.length - fresh.length,
    omitted,
    focus: scope.focus.map(({ id }) => id),
    depth,
    audience,
    lang,
    wordingChecked: subject.language !== null,
    notes: subject.language ? [] : [WORDING_NOT_CHECKED],
    files: items.length > 0 ? [{ path, content: draft.read(path) ?? '' }] : [],
    items: items.map(({ id, question, category, ...rest }) => ({
      id,
      text: question,
      category: CATEGORIES[category][lang],
      ...rest,
    })),
    questions: openingQuestions(request, scope, subject, sizeAt),
    followUps: followUps(request, subject, new Set(fresh.map(({ aspect }) => aspect))),
  }
}
