import { append } from '../../../graph/collect'
import { type Detector, type Finding, words } from '../finding'
import { refsOf, type Statement } from '../subject'
import { shareIn, termsOf } from '../text/terms'
import { FAILURE, sentencesOf } from '../text/wording'

const NAMED = [
  /\b(?:third[ -]party|external|upstream|partner(?:'s)?|vendor(?:'s)?) (?:[\w-]+ ){0,2}?(?:API|service|provider|system|gateway|server|feed|platform|processor|registry|engine|database|vendor|tool|scanner|carrier)s?\b/i,
  /\b(?:payment|e-?mail|SMS|identity|geocoding|mapping|shipping|weather|translation|cloud storage|push notification|tax|credit) (?:gateway|provider|processor|service|bureau|API)\b/i,
  /(?<=\b(?:via|from|through|using|with|to|on|by|calls?|uses?|query) (?:the )?)(?!REST|HTTP|JSON|CLI|Web|Public)(?:[A-Z][\w.]+ ){1,3}(?:API|service|gateway)\b(?! (?:level )?\d)/,
  /\b(?!system|user|app)[a-z]+'s (?:[\w-]+ ){0,2}?(?:API|service|gateway|feed|system|servers?)\b/,
  /(?<=\b(?:fetch|pull|scrape|import|obtain|retrieve)\w* .{1,40} from (?:the|an?) )(?:[\w-]+ ){1,3}(?:website|portal|feed|registry|API)\b/,
  /\b(?:Stripe|PayPal|Twilio|SendGrid|Mailgun|Auth0|Okta|Firebase|Salesforce|Cloudinary|Algolia|OpenAI|Slack|Shopify|Zendesk|HubSpot|Mailchimp|Dropbox|SAP|NetSuite|QuickBooks|Xero|Workday|Google (?:Calendar|Drive)|Google Maps|Amazon S3)\b/,
  /(?:第三方|外部)\p{sc=Han}{0,6}?(?:服[务務]|接口|系[统統]|平台|[网網][关關]| ?API)|(?:支付|短信|[邮郵]件)(?:[网網][关關]|服[务務]|平台)|企[业業]微信|微信支付|支付[宝寶]|[钉釘]{2}|[飞飛][书書]|高德地[图圖]/u,
]
const GENERIC = /third[ -]party|external|upstream|outside|\b(?:API|service|provider|system)s?\b|第三方|外部|服[务務]/gi
const RULED_OUT = /\b(?:not|no|never|without)\b|不得|不[依应應]|禁止|无需/i

function findingFor(dependency: string, users: Statement[]): Finding {
  const ids = [...new Set(users.map(({ id }) => id))].filter(Boolean).join(', ')
  return {
    question: words(
      `Is the behaviour specified for when the outside dependency “${dependency}”${ids && ` of ${ids}`} is unavailable?`,
      `是否规定了${ids && ` ${ids} 的`}外部依赖“${dependency}”不可用时的行为？`,
    ),
    category: 'dependencies',
    dimension: 'Coverage',
    markers: ['Assumption', 'Gap'],
    refs: refsOf(users),
    risk: 7,
    about: `API ${users.map(({ text }) => text).join('\n')}`,
    aspect: `reliance:${users[0]?.line}`,
  }
}

export const outsideDependencies: Detector = {
  id: 'dependency',
  readsWording: true,
  find({ requirements, assumptions, statements }) {
    const users = new Map<string, Statement[]>()
    for (const statement of requirements.concat(assumptions)) {
      const relying = sentencesOf(statement.text).filter((sentence) => !RULED_OUT.test(sentence))
      const name = NAMED.map((pattern) => pattern.exec(relying.join('\n'))?.[0]).find(Boolean)
      if (name) append(users, name, statement)
    }
    const rules = statements.filter(({ text }) => FAILURE.test(text) && !/[?？]$/.test(text))
    return [...users].slice(0, 50).flatMap(([name, relying]) => {
      const terms = termsOf(name.replace(GENERIC, ' ').trim() || name)
      const isRuled = rules.some((rule) => shareIn(terms, rule.terms) > 0.5)
      return isRuled ? [] : [findingFor(name, relying.slice(0, 4))]
    })
  },
}
