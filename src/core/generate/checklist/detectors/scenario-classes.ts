import { type Detector, type Words, words } from '../finding'
import { SCENARIO_CLASSES, type ScenarioClass } from '../options'
import type { Subject } from '../subject'
import { anyOf, excerpt } from '../text/wording'

export const CLASS_NAMES: Record<ScenarioClass, Words> = {
  primary: words('primary flows (the main path from start to finish)', '主要流程（从开始到完成的主路径）'),
  alternate: words(
    'alternate flows (cancelling, skipping or taking another path)',
    '替代流程（取消、跳过或选择其他路径）',
  ),
  exception: words('exception flows (invalid input and failed operations)', '异常流程（无效输入与操作失败）'),
  recovery: words(
    'recovery flows (resuming, retrying or restoring after a failure)',
    '恢复流程（失败后的继续、重试或还原）',
  ),
  'non-functional': words(
    'non-functional requirements (speed, capacity, security or availability)',
    '非功能性需求（速度、容量、安全或可用性）',
  ),
}

const SIGNS: Record<Exclude<ScenarioClass, 'primary'>, RegExp> = {
  alternate: anyOf(
    'alternat\\w+|instead|otherwise|optional(?:ly)?|either|cancel\\w*|skip\\w*|choos\\w+|overrid\\w+|toggl\\w+|switch\\w*|unless|disabl\\w+|already|without',
    '替代|或者|否[则則]|可[选選]|取消|跳[过過]|[选選][择擇]|切[换換]',
  ),
  exception: anyOf(
    'errors?|fail\\w*|invalid|reject\\w*|denied|den(?:y|ies)|exceptions?|unavailable|malformed|refus\\w+',
    '[错錯][误誤]|失[败敗]|[无無]效|拒[绝絕]|[异異]常',
  ),
  recovery: anyOf(
    'recover\\w*|retr(?:y|ies|ied|ying)|roll(?:s|ed)?[ -]?backs?|restor\\w+|resum\\w+|undo\\w*|revert\\w*|fall(?:s|ing)?[ -]?backs?|reconnect\\w*|try again|re-?run',
    '恢[复復]|重[试試连連]|回[滚滾退]|撤[销銷]|[还還]原|降[级級]',
  ),
  'non-functional': anyOf(
    'non-?functional|NFR-?\\d+|performance|latency|uptime|availability|security|encrypt\\w*|accessib\\w+|scalab\\w+|concurrent|\\d+ ?(?:ms|s|(?:milli)?seconds?)',
    '非功能|性能|效能|延[迟遲]|安全|可用性|[并並][发發]|\\d ?毫?秒',
  ),
}

/** A feature that changes nothing has nothing to recover. */
const CHANGES_STATE = anyOf(
  '(?:must|shall|should|to|can) (?:be )?(?:sav|stor|persist|creat|delet|updat|edit|upload|import|submit|send|record|writ|sync|pay|charg|book|plac)\\w*',
  '保存|[储儲]存|存储|[创創]建|[删刪]除|更新|上[传傳]|提交|写入|支付',
)

const RISKS: Record<ScenarioClass, number> = {
  primary: 9,
  alternate: 4,
  exception: 8,
  recovery: 5,
  'non-functional': 6,
}

/** The classes of which the spec shows no sign. In a language with no word lists only the primary one can be told. */
export function missingClasses({ spec, language, statements, specLines }: Subject): ScenarioClass[] {
  const asked = new Set(statements.filter(({ text }) => /[?？]$/.test(text)).map(({ line }) => line))
  const stated = specLines.filter((_, index) => !asked.has(index + 1)).join('\n')
  const hasNonFunctional = spec.requirements.some(({ kind }) => kind === 'non-functional')
  return SCENARIO_CLASSES.filter((name) => {
    if (name === 'primary')
      return spec.stories.length === 0 && !/\bgiven\b.{1,400}\bthen\b|\b(?:primary|main) flow\b|主要流程/i.test(stated)
    if (name === 'recovery' && !CHANGES_STATE.test(stated)) return false
    return language !== null && !(name === 'non-functional' && hasNonFunctional) && !SIGNS[name].test(stated)
  })
}

export const missingScenarioClasses: Detector = {
  id: 'scenario-class',
  readsWording: false,
  find(subject) {
    const title = excerpt(subject.spec.title)
    const feature = title ? words(`“${title}”`, `“${title}”`) : words('this feature', '本功能')
    return missingClasses(subject).map((name) => ({
      question: words(
        `Are ${CLASS_NAMES[name].en} specified for ${feature.en}, or stated to be out of scope?`,
        `是否为${feature.zh}规定了${CLASS_NAMES[name].zh}，或声明其不在范围内？`,
      ),
      category: name === 'non-functional' ? 'nonFunctional' : 'scenarios',
      dimension: 'Coverage',
      markers: ['Gap'],
      refs: [],
      risk: RISKS[name],
      about: name === 'non-functional' ? 'performance' : '',
      aspect: `class:${name}`,
    }))
  },
}
