import { type Detector, type Finding, type Words, words } from '../finding'
import { refsOf, type Statement } from '../subject'
import { inGroupsOf } from '../text/groups'
import { sharedCount } from '../text/terms'
import { anyOf, excerpt, FAILURE, NAMES_CODE, ownWords, sentencesOf } from '../text/wording'

interface Change {
  name: Words
  /** Matches the verb in a requirement, and any form of it in a rule about failure. */
  stems: string
  chinese: string
  risk: number
}

/** Changes that leave damage when they stop halfway. Saving one record is not among them. */
const CHANGES: Change[] = [
  {
    name: words('payment', '资金变动'),
    stems: 'charg|refund|debit|credit|deduct|withdraw|pay|bill|settl|disburs',
    chinese: '扣[款除减費费]|退款|支付|[结結]算|充值',
    risk: 8,
  },
  {
    name: words('migration', '迁移'),
    stems:
      'migrat|convert(?=(?:ed)? .{0,40}(?:new|schema|existing|stored))|upgrad|backfill|re-?index|re-?encrypt|rotat',
    chinese: '[迁遷]移|升[级級]',
    risk: 8,
  },
  {
    name: words('transfer', '转移'),
    stems: 'transfer|reassign|mov(?=ed|e (?:all|the|every|each|an?|\\w+s) )|merg(?!e config)',
    chinese: '[转轉][账帳移]|合[并併]',
    risk: 6,
  },
  {
    name: words('deletion', '删除'),
    stems: 'delet|purg|eras|wip|remov|archiv|deactivat|revok',
    chinese: '[删刪]除|清[除空]|[归歸][档檔]|注销',
    risk: 5,
  },
  {
    name: words('replacement', '覆盖'),
    stems: 'overwrit|replac|rewrit',
    chinese: '覆[写寫]|覆[盖蓋](?!率)|替[换換]',
    risk: 5,
  },
  {
    name: words('import or sync', '导入或同步'),
    stems: 'import|sync|synchroni[sz]',
    chinese: '[导匯]入|同步',
    risk: 6,
  },
  {
    name: words('publication', '发布'),
    stems: 'publish(?!ed)|deploy|provision',
    chinese: '[发發][布佈]|部署',
    risk: 5,
  },
  {
    name: words('change of status', '状态变更'),
    stems: 'book|reserv|cancel|approv|decrement|transition',
    chinese: '[预預][订訂约約]|取消[订訂]|[审審]批',
    risk: 5,
  },
  {
    name: words('update', '批量更新'),
    stems:
      '(?:bulk|batch)[ -](?:updat|edit)|(?:updat|chang|recalculat|reset)e?(?= (?:all|every|(?:the |each )?(?:\\w+ )?(?:balance|status|stock|inventory)))',
    chinese: '批量(?:更新|修改)|更新.{0,4}(?:余额|库存|状态)',
    risk: 5,
  },
]

const CODE_CHANGE = anyOf(
  'codebase|source code|helpers?|flags?|modules?|functions?|imports|(?:unit|existing) tests|documentation|README|dependencies|display',
  '代[码碼]|[类類]|模[块組]|[测測][试試]',
)
const PROHIBITS = /\b(?:not|never|prevent|cannot)\b|不得|禁止|不能/i
const CONDITION = /\b(?:when|after|once|if)\b(?:(?!\b(?:must|shall)\b)[^,])*/gi
const CITED_AT_MOST = 5

function isAboutData(sentence: string): boolean {
  return ![PROHIBITS, CODE_CHANGE, NAMES_CODE].some((pattern) => pattern.test(sentence))
}

function performs({ stems, chinese }: Change): RegExp {
  const modal = '(?:must|shall|should|will|can|may|to|and|then|is|are)(?: be)?(?: \\w+ly| also)?'
  return new RegExp(
    `\\b${modal} (?:${stems})(?:e|l?ed|ten)?\\b|\\b(?:system|app|job|service|it) (?:${stems})e?s\\b|(?:必[须須]|[应應]|可以|能|支持|允[许許]).{0,30}?(?:${chinese})`,
    'i',
  )
}

function findingFor({ name, risk }: Change, changing: Statement[], verb: string): Finding {
  const names = [...new Set(changing.map((statement) => statement.name))].join(', ')
  const quoted = excerpt(changing[0]?.text ?? '', verb)
  return {
    question: words(
      `Is a failure or rollback rule defined for the ${name.en} in ${names} (“${quoted}”)?`,
      `是否为 ${names}（“${quoted}”）中的${name.zh}定义了失败或回滚规则？`,
    ),
    category: 'scenarios',
    dimension: 'Coverage',
    markers: ['Gap'],
    refs: refsOf(changing),
    risk,
    about: `data ${changing.map(({ text }) => text).join('\n')}`,
  }
}

export const unguardedStateChanges: Detector = {
  id: 'no-rollback',
  readsWording: true,
  find({ requirements, statements }) {
    const rules = statements.filter(({ text }) => FAILURE.test(text) && !/[?？]$/.test(text))
    const cited = new Set(rules.flatMap(({ text }) => text.match(/\b[A-Z]{1,6}-?\d+[a-z]?\b/g) ?? []))
    const open = new Set(
      requirements.filter(({ kind, id, text }) => kind !== 'criterion' && !cited.has(id) && !FAILURE.test(text)),
    )
    return CHANGES.flatMap((change) => {
      const verb = performs(change)
      const mention = new RegExp(`\\b(?:${change.stems})|${change.chinese}`, 'i')
      const ownRules = rules.filter(({ text }) => mention.test(text)).slice(0, 200)
      const changing = [...open]
        .filter(({ text }) =>
          sentencesOf(ownWords(text)).some((one) => verb.test(one.replace(CONDITION, '')) && isAboutData(one)),
        )
        .filter(
          ({ terms }) => !ownRules.some((rule) => sharedCount(terms, rule.terms) >= Math.min(2, rule.terms.size - 3)),
        )
      for (const statement of changing) open.delete(statement)
      return inGroupsOf(CITED_AT_MOST, changing).map((group) =>
        findingFor(change, group, mention.exec(group[0]?.text ?? '')?.[0] ?? ''),
      )
    })
  },
}
