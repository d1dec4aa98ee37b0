import { words } from '../finding'
import { anyOf } from '../text/wording'
import { type Area, must } from './topic'

const SIGN_IN = anyOf('log[ -]?ins?|sign[ -]?ins?|(?:logs|signs) in|authenticate users', '登[录錄入]')
const PASSWORD = anyOf('(?:and|with|a|their|reset|change) passwords?', '密[码碼]')

export const authentication: Area = {
  id: 'authentication',
  domains: ['security'],
  signal: anyOf(
    'authenticat\\w+|log[ -]?ins?|sign[ -]?(?:in|up)s?|passwords?|credentials?|OAuth|SSO|MFA|session tokens?',
    '登[录錄入]|[认認][证證]|密[码碼]',
  ),
  isQuality: false,
  topics: [
    {
      what: words('a limit on failed sign-in attempts', '登录失败次数的限制'),
      applies: PASSWORD,
      covered: anyOf(
        'lock[ -]?outs?|brute[ -]force|(?:failed|unsuccessful) (?:[\\w-]+ )?(?:attempts|logins|sign-ins)|(?:login|sign-in) attempts',
        '登[录錄入]失[败敗]|暴力破解|[锁鎖]定[账帳]',
      ),
      asked: anyOf('lock[ -]?outs?|brute[ -]force|failed (?:login|sign-in) attempts', '登[录錄入]失[败敗]|暴力破解'),
      risk: 8,
      why: words('Without a limit, passwords can be guessed by machine.', '没有限制时，密码可被程序暴力猜测。'),
      suggestions: [
        must(
          [
            'lock an account for 15 minutes after 5 failed sign-in attempts in a row',
            'Simple, but a stranger can lock a user out.',
          ],
          ['在连续 5 次登录失败后锁定账户 15 分钟', '实现简单，但他人可恶意锁定用户。'],
        ),
        must(
          [
            'double the wait after each of 3 or more failed sign-in attempts, up to 15 minutes',
            'No hard lock, but slow guessing stays possible.',
          ],
          ['在登录失败 3 次后将每次等待时间加倍，最长 15 分钟', '不会硬性锁定，但仍可被慢速猜测。'],
        ),
      ],
    },
    {
      what: words('when a signed-in session expires', '登录会话的过期规则'),
      applies: SIGN_IN,
      covered:
        /\b(?:sessions?|tokens?)\b.{0,60}\b(?:expir|time[sd]? ?out|lifetime|inactiv|idle)|\b(?:expir\w+|idle|inactive)\b.{0,30}\b(?:session|token)|(?:会话|令牌).{0,20}(?:过期|失效|超时)/i,
      asked: anyOf('session (?:timeout|expir\\w+|lifetime|duration)|idle timeout', '会话(?:过期|超时)'),
      risk: 7,
      why: words(
        'A session that never ends stays usable on a lost or shared device.',
        '永不过期的会话在丢失或共用的设备上仍可被使用。',
      ),
      suggestions: [
        must(
          [
            'make a session expire after 30 minutes without activity',
            'Safer on shared devices; people sign in more often.',
          ],
          ['使会话在无操作 30 分钟后过期', '在共用设备上更安全，但需更频繁登录。'],
        ),
        must(
          [
            'make a session expire 30 days after sign-in, or at sign-out',
            'Fewer interruptions; a stolen session lasts longer.',
          ],
          ['使会话在登录 30 天后或退出时失效', '打扰更少，但被盗会话的有效期更长。'],
        ),
      ],
    },
    {
      what: words('how a user regains access after losing a password', '用户忘记密码后的找回方式'),
      applies: PASSWORD,
      covered: anyOf(
        'password (?:reset|recovery)|(?:reset|forg[eo]t\\w*|recover) (?:\\w+ )?passwords?|account recovery',
        '(?:重置|找回|忘[记記])密[码碼]|密[码碼]重置',
      ),
      asked: anyOf('password (?:reset|recovery)|account recovery', '(?:重置|找回)密[码碼]'),
      risk: 6,
      why: words(
        'An improvised recovery path is the usual way into an account.',
        '临时拼凑的找回流程是账户被攻破的常见入口。',
      ),
      suggestions: [
        must(
          [
            'offer a password reset by an emailed link that works once and for 1 hour',
            'Self-service; only as safe as the mailbox.',
          ],
          ['提供通过邮件链接重置密码的功能，链接仅可使用 1 次且 1 小时内有效', '可自助完成，但安全性取决于邮箱。'],
        ),
        must(
          ['allow a password reset only by an administrator', 'Needs no email; adds support work.'],
          ['仅允许管理员重置密码', '无需邮件，但增加支持工作量。'],
        ),
      ],
    },
  ],
}

export const accessControl: Area = {
  id: 'access-control',
  domains: ['security'],
  signal: anyOf(
    'permissions?|(?:un)?authori[sz]\\w+|admins?|administrators?|role-based|RBAC|roles?|privileges?|access control|audit\\w*|secur\\w+',
    '[权權]限|授[权權]|管理[员員]|[审審][计計]|安全',
  ),
  isQuality: false,
  topics: [
    {
      what: words('what happens to someone who acts without permission', '无权限操作的处理方式'),
      applies: anyOf(
        'admins?|administrators?|role-based|RBAC|(?:user|their|the \\w+) roles?|only (?:the )?owners?|only [\\w -]{3,40}? (?:may|can)',
        '管理[员員]|角色[权權]限|(?:只有|[仅僅]).{2,10}(?:可以|才能|能[够夠])',
      ),
      covered: anyOf(
        'unauthori[sz]ed|forbidden|403|access denied|den(?:y|ies|ied) (?:\\w+ )?(?:access|request)|(?:without|lacks?|insufficient) (?:the )?permissions?|non-admins?',
        '[无無][权權]|未授[权權]|越[权權]|拒[绝絕][访訪][问問]',
      ),
      asked: anyOf('unauthori[sz]ed|permission denied|authorization failures?', '未授[权權]|越[权權]'),
      risk: 8,
      why: words(
        'If only the allowed case is written down, the refusal may never be built.',
        '若只写明允许的情形，拒绝逻辑可能根本不会被实现。',
      ),
      suggestions: [
        must(
          [
            'refuse an unauthorized action, change nothing and name the permission that is missing',
            'Easy to act on; reveals that the resource exists.',
          ],
          ['拒绝未授权的操作，不做任何更改，并说明缺少的权限', '便于处理，但会暴露资源的存在。'],
        ),
        must(
          ['answer an unauthorized request as if the resource did not exist', 'Leaks nothing; harder to diagnose.'],
          ['对未授权的请求按资源不存在作答', '不泄露信息，但更难排查。'],
        ),
      ],
    },
    {
      what: words('which actions are recorded for audit', '需要记入审计日志的操作'),
      applies: anyOf('admins?|administrators?|moderators?|refunds?|payments?', '管理[员員]|退款|支付'),
      covered: anyOf(
        'audit\\w*|(?:activity|action|moderation) (?:log|history)|log (?:all|every|each)',
        '[审審][计計]|稽核|操作(?:日[志誌]|[记記][录錄])',
      ),
      asked: anyOf('audit (?:logs?|logging|trails?) (?:requirements?|defined|specified)', '[审審][计計]日[志誌]'),
      risk: 5,
      why: words(
        'Misuse cannot be traced afterwards unless it was recorded at the time.',
        '若当时没有记录，事后就无法追查滥用行为。',
      ),
      suggestions: [
        must(
          [
            'write the actor, time and target of every privileged action to an audit log that is kept for 1 year',
            'Covers the riskiest actions at little cost.',
          ],
          ['将每次特权操作的执行者、时间和对象写入审计日志，并保留 1 年', '以较低成本覆盖高风险操作。'],
        ),
        must(
          [
            'write every change, with its old and new value, to an append-only audit log',
            'A full history; the log itself becomes sensitive.',
          ],
          ['将每次变更及其前后值写入只可追加的审计日志', '历史完整，但日志本身成为敏感数据。'],
        ),
      ],
    },
    {
      what: words('how long a link that grants access stays valid', '授权链接的有效期'),
      applies: anyOf(
        '(?:invit\\w+|shar\\w+|magic|verification|activation|confirmation|download|SMS) links?',
        '(?:邀[请請]|分享|激活|[验驗][证證])[链連][接結]',
      ),
      covered: anyOf(
        'links? .{0,50}(?:expir\\w+|valid for|revo[kc]\\w+|once)|(?:expir\\w+|revok\\w+|single-use) .{0,30}links?',
        '[链連][接結].{0,20}(?:[过過]期|失效|有效期|撤[销銷])',
      ),
      asked: anyOf('link (?:expir\\w+|lifetime|validity)', '[链連][接結]有效期'),
      risk: 6,
      why: words(
        'Links get forwarded and logged, and whoever holds one gets in.',
        '链接会被转发和记录，持有者即可进入。',
      ),
      suggestions: [
        must(
          [
            'make a link that grants access expire after 24 hours or its first use',
            'Limits a leak; late readers need a new link.',
          ],
          ['使授权链接在 24 小时后或首次使用后失效', '可限制泄露，但逾期者需重新获取。'],
        ),
        must(
          [
            'keep a link that grants access valid until its owner revokes it',
            'Convenient; a leak lasts until someone notices.',
          ],
          ['使授权链接保持有效，直至其所有者撤销', '使用方便，但泄露会持续到被发现为止。'],
        ),
      ],
    },
  ],
}
