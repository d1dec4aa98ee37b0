import { words } from '../finding'
import { anyOf } from '../text/wording'
import { type Area, must } from './topic'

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
        'passwords?|API keys?|access tokens?|credentials|(?:personal|sensitive|medical|health) (?:data|information|records?|details)|(?:credit |payment )cards?|bank accounts?|patients?|dates? of birth|home address(?:es)?|passports?|salar(?:y|ies)',
        '密[码碼钥鑰]|敏感|[个個]人(?:信息|[资資]料)|[银銀]行卡|身份[证證]|患者|病[历歷]',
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
    {
      what: words('how a person stops the messages that are sent to them', '接收者停止接收消息的方式'),
      applies: anyOf(
        'by (?:SMS|text message)|(?:send|sends) (?:an? )?(?:SMS|text messages?|newsletters?|(?:marketing|promotional|reminder) e-?mails?|push notifications?)',
        '短信通知|推送通知|[营營][销銷](?:[邮郵]件|短信)',
      ),
      covered: anyOf(
        'opt(?:s|ed)?[ -](?:in|out)|unsubscrib\\w+|consent\\w*|notification (?:preferences|settings)|mute\\w*|turn off',
        '退[订訂]|同意|通知[设設][置定]|[关關][闭閉]通知',
      ),
      asked: anyOf('opt[ -]out|unsubscrib\\w+', '退[订訂]'),
      risk: 5,
      why: words(
        'Many countries require consent for such messages, and a way to stop them.',
        '许多地区要求此类消息须经同意，并可随时停止。',
      ),
      suggestions: [
        must(
          [
            'let a person opt out from any message, and send them no more of that kind',
            'Reaches most people; may not count as consent.',
          ],
          ['允许接收者通过任一消息退订，此后不再发送同类消息', '覆盖面广，但未必构成事先同意。'],
        ),
        must(
          ['send messages only to people whose consent it has recorded', 'Safe in law; reaches fewer people.'],
          ['仅向已记录其同意的人发送消息', '合规稳妥，但覆盖人数较少。'],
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
