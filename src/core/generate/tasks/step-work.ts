import { isCapability, kindOfWord, wordsOf } from './kinds'
import { Matcher } from './matcher'
import { say } from './phrases'
import { capitalized, midSentence, oneLine, opensWithVerb, shortened } from './text'
import { type Brief, newWork, type Work } from './work'

const SAME_WORK = 0.8
const ABOUT_TESTS = /^(?:\w+ ){0,3}test(?:s|ing)?\b|测试|測試|テスト|pruebas|testes|тест/i
const ABOUT_DOCS = /\b(?:docs|documentation|readme|changelog)\b|^document /i
const A_CHECK = /^(?:verify|validate that|confirm|check|run|review|audit|manual)/i

const firstLine = (text: string) => text.split('\n')[0] ?? ''

function kindOfStep(words: string): Work['kind'] {
  if (ABOUT_TESTS.test(words)) return 'test'
  if (ABOUT_DOCS.test(words)) return 'docs'
  return A_CHECK.test(words) ? 'check' : (wordsOf(words).map(kindOfWord).findLast(Boolean) ?? 'service')
}

/**
 * Ties the steps of the plan's phases to the files that they are about. Where the plan says more in steps than in
 * files, the remaining steps are the work, and are returned.
 */
export function stepWork(works: readonly Work[], { plan, phrases, inProject }: Brief): Work[] {
  const steps = plan.steps ?? []
  const matcher = new Matcher(
    works,
    steps.map(({ text }) => firstLine(text)),
  )
  const leadsWithSteps = works.filter(({ kind }) => isCapability(kind)).length * 4 < steps.length
  const withFiles = new Set(
    plan.files.filter(({ file, change }) => file === plan.file && change !== 'context').map(({ line }) => line),
  )
  return steps.flatMap((step) => {
    const words = shortened(step.text)
    const kind = kindOfStep(words)
    const best = matcher.search(firstLine(step.text)).find(({ work }) => (work.kind === 'test') === (kind === 'test'))
    if (best && best.score >= SAME_WORK && kind !== 'check') {
      best.work.context.push(step.text)
      best.work.cited.push(step.text)
      best.work.acceptance.push(oneLine(firstLine(step.text)))
      best.work.plannedAt ??= step.line
      return []
    }
    const namesFiles = Array.from({ length: step.endLine - step.line + 1 }, (_, at) => step.line + at).some((line) =>
      withFiles.has(line),
    )
    if (!leadsWithSteps || namesFiles || !words) return []
    const isCheck = kind === 'check'
    return newWork({
      key: `step:${words}`,
      title:
        isCheck || opensWithVerb(words)
          ? capitalized(words)
          : say(kind === 'test' ? phrases.document : phrases.implement, midSentence(words)),
      kind,
      name: words,
      source: step,
      context: [step.text],
      cited: [step.text],
      plannedAt: step.line,
      files: isCheck ? [inProject(plan.file)] : [],
      gap: isCheck ? null : `The plan names no file for the step “${words}”.`,
    })
  })
}
