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
    'permissions?|(?:un)?authori[sz]\\w+|admins?|administrators?|role-based|RBAC|privileges?|access control|audit\\w*|secur\\w+',
    '[权權]限|授[权權]|管理[员員]|[审審][计計]|安全',
  ),
  isQuality: false,
  topics: [
    {
      what: words('what happens to someone who acts without permission', '无权限操作的处理方式'),
      applies: anyOf(
        'admins?|administrators?|role-based|RBAC|(?:user|their) roles?|only (?:the )?owners?',
        '管理[员員]|角色[权權]限',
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
  ],
}

export const privacy: Area = {
  id: 'privacy',
  domains: ['security', 'data'],
  signal: anyOf(
    'personal|privacy|private|sensitive|encrypt\\w*|secrets?|API keys?|GDPR|PII|consent|telemetry',
    '[隐隱]私|敏感|加密|密[钥鑰]|[个個]人(?:信息|[资資]料)',
  ),
  isQuality: true,
  topics: [
    {
      what: words('how sensitive data is protected in storage and in transit', '敏感数据在存储和传输中的保护方式'),
      applies: anyOf(
        'passwords?|API keys?|access tokens?|credentials|(?:personal|sensitive|medical|health) (?:data|information|records?|details)|(?:credit |payment )cards?|bank accounts?',
        '密[码碼钥鑰]|敏感|[个個]人(?:信息|[资資]料)|[银銀]行卡|身份[证證]',
      ),
      covered: anyOf(
        'encrypt\\w*|hash(?:ed|es|ing)?|TLS|keychain|plain ?text|redact\\w*|mask\\w+',
        '加密|哈希|[脱脫]敏|明文',
      ),
      asked: anyOf('encryption (?:at rest|in transit|requirements?)|data protection', '加密'),
      risk: 8,
      why: words(
        'Data that nobody said to protect ends up readable in files, logs and backups.',
        '未要求保护的数据最终会以可读形式出现在文件、日志和备份中。',
      ),
      suggestions: [
        must(
          [
            'encrypt sensitive data at rest and in transit, and keep it out of logs',
            'The usual baseline; keys need managing.',
          ],
          ['对敏感数据进行存储加密和传输加密，且不写入日志', '常规基线，但需要管理密钥。'],
        ),
        must(
          [
            'store secrets only as salted hashes or in the platform keychain, and send them only over TLS',
            'Less to manage; other data stays readable on disk.',
          ],
          ['仅以加盐哈希或系统密钥库保存机密，并仅通过 TLS 传输', '管理负担较小，但其他数据在磁盘上仍可读。'],
        ),
      ],
    },
    {
      what: words("how a person's data is erased on request", '应用户要求删除其个人数据的方式'),
      applies: anyOf(
        '(?:create|register) (?:an? |new )?accounts?|sign[ -]?up|user profiles?|personal (?:data|information|details)',
        '注册[账帳]|用[户戶]注册|[个個]人(?:信息|[资資]料)',
      ),
      covered:
        /\b(?:delet|eras|anonymi[sz]|remov)\w* .{0,30}\b(?:accounts?|personal|profiles?|(?:user|their) data)|account (?:deletion|removal)|erasure|GDPR|注销|(?:删除|匿名化).{0,8}(?:账|个人)/i,
      asked: anyOf('erasure|right to be forgotten|account deletion', '注销'),
      risk: 5,
      why: words(
        'Privacy law gives people this right, and it is hard to add once data has spread.',
        '隐私法规赋予用户此项权利，数据扩散后再补做十分困难。',
      ),
      suggestions: [
        must(
          [
            "erase a person's account and personal data within 30 days of their request",
            'Complete; related records lose their author.',
          ],
          ['在用户提出请求后 30 天内删除其账户和个人数据', '删除彻底，但关联记录将失去作者。'],
        ),
        must(
          [
            "anonymize a person's account within 30 days of their request, keeping the records that others rely on",
            'Keeps history; free text may still identify them.',
          ],
          ['在用户提出请求后 30 天内匿名化其账户，并保留他人依赖的记录', '保留历史，但自由文本仍可能暴露身份。'],
        ),
      ],
    },
  ],
}

export const untrustedInput: Area = {
  id: 'input',
  domains: ['security', 'data'],
  signal: anyOf(
    'upload\\w*|attachments?|inputs?|validat\\w+|saniti[sz]\\w+|injection|XSS|CSRF',
    '上[传傳]|附件|[输輸]入|校[验驗]',
  ),
  isQuality: false,
  topics: [
    {
      what: words('the largest size of an uploaded file', '上传文件的大小上限'),
      applies: anyOf('upload(?:s|ing)?|attach (?:a |an )?(?:files?|images?|documents?|photos?)', '上[传傳]'),
      covered: anyOf(
        '\\d+ ?[KMG]i?B|(?:file|upload) size|size limits?|maximum size',
        '大小(?:上限|限制)|[档文][案件]大小',
      ),
      asked: anyOf('(?:file|upload) size|size limits?', '大小(?:上限|限制)'),
      risk: 6,
      why: words(
        'One oversized file can exhaust storage or memory for everyone.',
        '单个超大文件即可耗尽所有人的存储或内存。',
      ),
      suggestions: [
        must(
          [
            'reject an uploaded file larger than 10 MB with an error that states the limit',
            'Fits documents and photos, but not video.',
          ],
          ['拒绝超过 10 MB 的上传文件，并在错误提示中说明上限', '适合文档和照片，不适合视频。'],
        ),
        must(
          [
            'accept uploaded files of up to 1 GB, and resume an upload that is interrupted',
            'Fits video; costs storage and more work.',
          ],
          ['接受最大 1 GB 的上传文件，并支持中断后续传', '适合视频，但存储和开发成本更高。'],
        ),
      ],
    },
    {
      what: words('which input is valid, and what happens to the rest', '有效输入的范围及无效输入的处理方式'),
      applies: anyOf(
        '(?:to|can|must) (?:enter|submit|type in|fill in)|(?:web|input|registration|a) forms?',
        '表[单單]|填[写寫]|用[户戶][输輸]入',
      ),
      covered: anyOf('validat\\w+|invalid|saniti[sz]\\w+|malformed', '校[验驗]|[验驗][证證]|[无無]效|非法'),
      asked: anyOf('input validation', '[输輸]入(?:校[验驗]|[验驗][证證])'),
      risk: 6,
      why: words('Unchecked input becomes bad data, or an attack.', '未经校验的输入会变成脏数据或攻击手段。'),
      suggestions: [
        must(
          [
            'reject invalid input, name each field at fault and keep what was typed',
            'Data stays sound; every field needs a rule.',
          ],
          ['拒绝无效输入，指出每个出错字段，并保留已填内容', '数据有保障，但每个字段都需要规则。'],
        ),
        must(
          [
            'save invalid input as a draft, and block its use until it is corrected',
            'No work is lost; drafts are one more state.',
          ],
          ['将无效输入保存为草稿，并在更正前禁止使用', '不丢失内容，但多出一种草稿状态。'],
        ),
      ],
    },
  ],
}
