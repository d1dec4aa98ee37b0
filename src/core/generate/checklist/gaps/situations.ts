import { splitReference } from '../../../checklists/references'
import type { ChecklistItem } from '../../../model/checklist'
import { CLASS_NAMES } from '../detectors/scenario-classes'
import { words } from '../finding'
import { LANGUAGES, SCENARIO_CLASSES } from '../options'
import { FAILURE } from '../text/wording'
import { must } from '../topics/topic'
import type { Guidance } from './advice'
import { CLASS_SUGGESTIONS } from './class-suggestions'

type Situation = (item: ChecklistItem) => Guidance | undefined

const firstGroup = (pattern: RegExp, text: string) => pattern.exec(text)?.slice(1).find(Boolean)

const rollback: Situation = ({ question, refs }) => {
  const change = firstGroup(
    /failure or rollback rule defined for the (.{1,20}) in |）中的(.{1,8})定义了失败或回滚规则/,
    question,
  )
  if (!change) return undefined
  const place = refs.map((ref) => splitReference(ref).place).join(', ')
  return {
    why: words(
      'A change that stops halfway leaves data that is neither old nor new.',
      '中途停止的变更会留下既非旧也非新的数据。',
    ),
    suggestions: [
      must(
        [
          `undo the ${change} in ${place} entirely if any part of it fails, and report the failure`,
          'Data is never half changed; every step must be reversible.',
        ],
        [`在 ${place} 的${change}有任何部分失败时整体回滚，并报告失败`, '数据不会只改一半，但每一步都必须可逆。'],
      ),
      must(
        [
          `record the progress of the ${change} in ${place}, and after a failure resume it without repeating finished steps`,
          'Suits long jobs; a partial state is visible meanwhile.',
        ],
        [
          `记录 ${place} 中${change}的进度，失败后从中断处继续，不重复已完成的步骤`,
          '适合耗时任务，但期间可见部分完成的状态。',
        ],
      ),
    ],
  }
}

const dependency: Situation = ({ question }) => {
  const name = firstGroup(/outside dependency “([^”]+)”|外部依赖“([^”]+)”/, question)
  if (!name) return undefined
  return {
    why: words(
      'Its outages become yours, with a behaviour that nobody chose.',
      '它的故障会变成你的故障，而届时的行为无人做过选择。',
    ),
    suggestions: [
      must(
        [
          `refuse the action, change nothing and say why while the ${name} is unavailable`,
          'Simple and safe; the feature is down when it is.',
        ],
        [`在${name}不可用时拒绝操作，不做任何更改并说明原因`, '简单安全，但功能会随之不可用。'],
      ),
      must(
        [
          `queue the work while the ${name} is unavailable, and retry for 24 hours before reporting failure`,
          'Rides out outages; results come late and need a queue.',
        ],
        [`在${name}不可用时将任务排队，重试 24 小时后再报告失败`, '可扛过故障，但结果会延迟且需要队列。'],
      ),
    ],
  }
}

const edgeCase: Situation = ({ question }) => {
  const asked = firstGroup(
    /answer the edge case “([^”]+)” with|回答了边缘情况“([^”]+)”？|^(?:Is|Are) [\w -]{0,40}?(?:behaviou?r|requirements) (?:defined|specified) (?:for )?((?:when|if) [^?]+)\?$/,
    question,
  )
  if (!asked) return undefined
  const bare = asked.replace(/[?？]/g, '')
  const condition = firstGroup(
    /^(?:what (?:happens|should happen) |how (?:does|should) .{1,30}? (?:handle|behave|respond) )?((?:when|if) .+)|^what (if .+)/i,
    bare,
  )
  const when = condition ?? `in the case of “${bare.replace(/^how (?:does|should) .{1,30}? handle /i, '')}”`
  const retry = must(
    [
      `retry 3 times with growing pauses, and then report the failure, ${when}`,
      'Hides short outages; the action must be safe to repeat.',
    ],
    [`在“${bare}”的情况下以递增间隔重试 3 次，然后报告失败`, '可掩盖短暂故障，但操作必须可安全重复。'],
  )
  return {
    why: words(
      'This case will occur, and each implementer will answer it differently.',
      '这种情况必然会出现，而每位实现者的处理都会不同。',
    ),
    suggestions: [
      must(
        [
          `stop, change nothing and tell the user the reason ${when}`,
          'Safe and predictable; the user has to try again.',
        ],
        [`在“${bare}”的情况下停止操作，不做任何更改并告知原因`, '安全且可预期，但用户需要重试。'],
      ),
      must(
        [`complete what it can and list what was left out ${when}`, 'Work goes on; the result may be partial.'],
        [`在“${bare}”的情况下完成可完成的部分，并列出未处理的内容`, '工作得以继续，但结果可能不完整。'],
      ),
      ...(FAILURE.test(bare) ? [retry] : []),
    ],
  }
}

const scenarioClass: Situation = ({ question }) => {
  const name = SCENARIO_CLASSES.find((one) =>
    LANGUAGES.some((language) => question.includes(CLASS_NAMES[one][language])),
  )
  if (!name) return undefined
  return {
    why: words('A whole class of behaviour would go unplanned and untested.', '整整一类行为将得不到规划和测试。'),
    suggestions: CLASS_SUGGESTIONS[name],
    kind: name === 'non-functional' ? name : 'functional',
  }
}

const principle: Situation = ({ question }) => {
  const name = firstGroup(/constitution's principle “([^”]+)”|章程原则“([^”]+)”/, question)
  if (!name) return undefined
  return {
    why: words(
      'The constitution binds every feature, but only what the spec requires gets a task.',
      '章程约束所有功能，但只有写入规格的内容才会有对应任务。',
    ),
    suggestions: [
      must(
        [
          `meet every rule of the constitution's principle “${name}”`,
          'Binds the feature at once; says nothing of how.',
        ],
        [`满足章程原则“${name}”的每条规则`, '立即生效，但未说明如何落实。'],
      ),
    ],
    kind: 'non-functional',
  }
}

/** Gaps whose suggestions are made from the item's own words. */
export const SITUATIONS: readonly Situation[] = [rollback, dependency, edgeCase, scenarioClass, principle]

/** For any other gap that names its subject: the two decisions that can always be made about it. */
export const inOrOutOfScope: Situation = ({ question }) => {
  const subject = firstGroup(
    /^Are (?:the )?requirements (?:defined|specified|documented) for “?([^?“”]{3,100})”?\?$|^是否[为為]“?([^？“”]{2,40}?)”?(?:定[义義]|[规規]定)了需求？$/,
    question,
  )
  if (!subject) return undefined
  return {
    why: words('Nobody can tell whether it was left out on purpose or forgotten.', '无法判断这是有意省略还是被遗漏。'),
    suggestions: [
      must(
        [`support ${subject}`, 'Gets it a task; add who may do it and within what limits.'],
        [`支持${subject}`, '会产生对应任务，但还需补充适用对象和限制。'],
      ),
      {
        text: words(`The system need not support ${subject} in this release.`, `本版本的系统无需支持${subject}。`),
        tradeOff: words('No work now; whoever needs it has to wait.', '暂无工作量，但有此需要的人只能等待。'),
      },
    ],
  }
}
