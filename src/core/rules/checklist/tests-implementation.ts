import type { Rule } from '../rule'
import { nameOf } from './review-items'

const COMMAND =
  /^(?:(?:verify|test|confirm|check|ensure|validate|make sure|click|navigate)\b(?! (?:cases?|coverage|plans?|data|scenarios?|criteria|strategy|results?)\b)|(?:请|請)?(?:[验驗][证證]|[测測][试試]|[确確][认認保]|[检檢]查|[点點][击擊])(?![用规規标標覆环環码碼清]))/i
const BEHAVIOUR =
  /\b(?:display|render|work|function|load|navigate|behave|run|show|respond)(?:s|ed|ing)? (?:correctly|properly|successfully|as expected)\b|\breturns? (?:HTTP )?[2-5]\d\d\b|正[确確常](?:地)?(?:[显顯]示|工作|[运運][行作]|加[载載]|渲染|跳[转轉])|(?:[显顯]示|工作|[运運]行)(?:是否)?正[确確常]|按[预預]期/i
const ABOUT_THE_SPEC =
  /\b(?:requirements?|spec|specified|defined|documented|criteria)\b|需求|[规規][格定]|要求|定[义義]|明[确確]/i

export const testsImplementation: Rule = {
  id: 'checklist-tests-implementation',
  severity: 'warning',
  summary: 'A checklist item tests the implementation',
  *check({ checklists }) {
    for (const item of checklists.flatMap(({ items }) => items)) {
      const words = item.question.replace(/"[^"]*"|“[^”]*”|「[^」]*」|`[^`]*`|\*\*/g, '').trim()
      const found =
        ABOUT_THE_SPEC.test(words) && !/^(?:verify|test)\b/i.test(words)
          ? null
          : (COMMAND.exec(words) ?? BEHAVIOUR.exec(words))
      if (!found) continue
      const message = `${nameOf(item)} says "${found[0]}", which tests the product; expected a question about what the requirements say.`
      yield { file: item.file, line: item.line, message }
    }
  },
}
