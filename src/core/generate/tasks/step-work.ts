import type { Passage } from '../../model/source'
import { isCapability, kindOfWord, wordsOf } from './kinds'
import { Matcher } from './matcher'
import { say } from './phrases'
import { capitalized, isPhrase, midSentence, oneLine, shortened } from './text'
import { opensWithVerb } from './verbs'
import { type Brief, newWork, type Work } from './work'

const SAME_WORK = 0.8
const RELATED_WORK = 0.35
const FEW_FILES = 3
const ABOUT_TESTS = /^(?:\w+ ){0,3}test(?:s|ing)?\b|测试|測試|テスト|pruebas|testes|тест/i
const ABOUT_DOCS = /\b(?:docs|documentation|readme|changelog)\b|^document /i
const A_CHECK = /^(?:verify|validate that|confirm|check|run|review|audit|manual)/i

const firstLine = (text: string) => text.split('\n')[0] ?? ''

function kindOfStep(words: string): Work['kind'] {
  if (ABOUT_TESTS.test(words)) return 'test'
  if (ABOUT_DOCS.test(words)) return 'docs'
  return A_CHECK.test(words) ? 'check' : (wordsOf(words).map(kindOfWord).findLast(Boolean) ?? 'service')
}

function workOf(step: Passage, kind: Work['kind'], { plan, phrases, inProject }: Brief): Work {
  const words = shortened(step.text)
  const isCheck = kind === 'check'
  const frame = kind === 'test' || kind === 'docs' ? phrases.document : phrases.implement
  return newWork({
    key: `step:${words}`,
    title: isCheck || opensWithVerb(words) ? capitalized(words) : say(frame, midSentence(words)),
    kind,
    name: words,
    source: step,
    context: [step.text],
    cited: [step.text],
    plannedAt: step.line,
    files: isCheck ? [inProject(plan.file)] : [],
    gap: isCheck ? null : `The plan names no file for the step “${words}”.`,
  })
}

/**
 * Ties the steps of the plan's phases to the files that they are about. A step that fits no file is work of its own
 * if it says to do something, or if the plan has little else.
 */
export function stepWork(works: readonly Work[], brief: Brief): Work[] {
  const { file, files, steps = [] } = brief.plan
  const matcher = new Matcher(
    works,
    steps.map(({ text }) => firstLine(text)),
  )
  const hasFewFiles = works.filter(({ kind }) => isCapability(kind)).length < FEW_FILES
  const linesWithFiles = new Set(
    files.flatMap((named) => (named.file === file && named.change !== 'context' ? named.line : [])),
  )
  const namesFiles = ({ line, endLine }: Passage) =>
    Array.from({ length: endLine - line + 1 }).some((_, at) => linesWithFiles.has(line + at))
  return steps.flatMap((step) => {
    const words = shortened(step.text)
    const kind = kindOfStep(words)
    const best = matcher.search(firstLine(step.text)).find(({ work }) => (work.kind === 'test') === (kind === 'test'))
    if (best && best.score >= (hasFewFiles ? SAME_WORK : RELATED_WORK) && kind !== 'check') {
      best.work.context.push(step.text)
      best.work.cited.push(step.text)
      // A bare name, such as a deliverable's, says nothing that could be checked.
      if (isPhrase(words)) best.work.acceptance.push(oneLine(firstLine(step.text)))
      best.work.plannedAt ??= step.line
      return []
    }
    const isWork = hasFewFiles || (opensWithVerb(words) && kind !== 'check')
    return words && isWork && !namesFiles(step) ? workOf(step, kind, brief) : []
  })
}
