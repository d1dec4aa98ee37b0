import { words } from '../finding'
import { anyOf } from '../text/wording'
import { type Area, must } from './topic'

export const lifecycle: Area = {
  id: 'data-lifecycle',
  domains: ['data'],
  signal: anyOf(
    'stor(?:e|es|ed|age)|persist\\w*|databases?|retain\\w*|retention|backups?|archiv\\w+|delet\\w+|migrat\\w+|exports?|imports?|history',
    '存[储儲]|[储儲保]存|[数數][据據]|[资資]料|[备備]份|[删刪]除|[迁遷]移',
  ),
  isQuality: true,
  topics: [
    {
      what: words('how long stored records are kept', '已存储记录的保留期限'),
      applies:
        /\b(?:store|persist|record|keep|save)s? (?:[\w-]+ ){0,3}?(?:history|logs?|records?|events?|messages?|orders?|transactions?|files|uploads)\b|(?:保存|存储|儲存|记录).{0,8}(?:历史|歷史|日志|记录|消息|订单)/i,
      covered: anyOf(
        'retention|retain\\w*|purg\\w+|indefinite\\w*|permanent\\w*|forever|(?:for|after|than) \\d+ (?:days|months|years?)',
        '保留|永久|清理',
      ),
      asked: anyOf('retention', '保留期'),
      risk: 5,
      why: words('Data with no end date grows in cost and in liability.', '没有期限的数据会带来不断增长的成本和责任。'),
      suggestions: [
        must(
          ['retain stored records for 12 months and no longer', 'Bounds cost and exposure; old history is gone.'],
          ['将已存储的记录保留 12 个月，到期不再保留', '成本和风险可控，但旧历史将丢失。'],
        ),
        must(
          ['retain stored records until their owner removes them', 'Nothing vanishes; storage only grows.'],
          ['保留已存储的记录，直至其所有者将其移除', '数据不会消失，但存储只增不减。'],
        ),
      ],
    },
    {
      what: words('how much data may be lost, and how it is backed up', '可容忍的数据丢失量及备份方式'),
      applies: anyOf(
        'databases?|system of record|ledgers?|(?:persist|store)s? (?:all|every|user|customer)',
        '[数數][据據][库庫]|[资資]料[库庫]|持久化',
      ),
      covered: anyOf(
        'back(?:ed|s)?[ -]?ups?|RPO|disaster|replicat\\w+|snapshots?|data loss',
        '[备備]份|容[灾災]|[数數][据據][丢遺]失',
      ),
      asked: anyOf('backup (?:requirements?|strategy|frequency)|disaster recovery', '[备備]份'),
      risk: 4,
      why: words('The first failed disk would otherwise decide this.', '否则这个问题将由第一块损坏的磁盘来回答。'),
      suggestions: [
        must(
          [
            'back up stored data every 24 hours, and be restorable from a backup within 4 hours',
            'Cheap; up to a day of work can be lost.',
          ],
          ['每 24 小时备份一次数据，并能在 4 小时内从备份恢复', '成本低，但最多丢失一天的数据。'],
        ),
        must(
          [
            'replicate stored data so that a failure loses at most 1 minute of changes',
            'Loses almost nothing; doubles the infrastructure.',
          ],
          ['实时备份数据，使故障时最多丢失 1 分钟的变更', '几乎不丢数据，但基础设施加倍。'],
        ),
      ],
    },
  ],
}

export const integrity: Area = {
  id: 'data-integrity',
  domains: ['data'],
  signal: anyOf(
    'data|records?|unique\\w*|duplicates?|schemas?|fields?|edit\\w*|updat\\w+|sync\\w*|timestamps?|dates?',
    '唯一|字段|[栏欄]位|[编編][辑輯]|同步|[时時][间間]戳',
  ),
  isQuality: false,
  topics: [
    {
      what: words('what happens when two people change the same thing at once', '两人同时修改同一内容时的处理方式'),
      applies:
        /\b(?:members|admins|administrators|collaborators|editors|staff|team|managers)\b.{0,40}\b(?:edit|update|modify)\b|\bshared (?:\w+ )?(?:documents?|lists?|boards?)|(?:管理员|成员|多人).{0,12}(?:编辑|修改)/i,
      covered: anyOf(
        'concurrent (?:edit|updat|chang|modif|writ)\\w*|conflict\\w*|simultaneous\\w*|same time|last[ -]write|optimistic|locking',
        '[冲衝]突|同[时時](?:[编編][辑輯]|修改)|[并並][发發]',
      ),
      asked: anyOf('concurrent (?:edit|updat|modif)\\w*|optimistic locking', '同[时時](?:[编編][辑輯]|修改)'),
      risk: 6,
      why: words(
        "By default the later save silently discards the other person's work.",
        '默认情况下，后保存者会悄悄覆盖他人的修改。',
      ),
      suggestions: [
        must(
          [
            'refuse a save that conflicts with a newer change, and show both versions',
            'Loses nothing; someone must merge.',
          ],
          ['拒绝与较新修改冲突的保存，并同时显示两个版本', '不丢失内容，但需要人工合并。'],
        ),
        must(
          [
            'keep the later of two conflicting saves, and list the earlier one in the history',
            'Never blocks; a change can go unnoticed.',
          ],
          ['在保存冲突时保留较晚者，并将较早者记入历史', '不会阻塞，但修改可能被忽略。'],
        ),
      ],
    },
    {
      what: words('the time zone of dates and times', '日期和时间所用的时区'),
      applies: anyOf(
        'due dates?|deadlines?|to schedule|scheduled (?:for|at|time)|midnight|appointments?|calendar|reminders?',
        '截止|定[时時]|日程|[预預][约約]|提醒',
      ),
      covered: anyOf('time ?zones?|UTC|GMT|local time|ISO[ -]?8601', '[时時][区區]|北京时间|本地[时時][间間]'),
      asked: anyOf('time ?zones?', '[时時][区區]'),
      risk: 4,
      why: words(
        'The same date ends at different moments for different people.',
        '同一日期对不同地区的人而言结束于不同时刻。',
      ),
      suggestions: [
        must(
          [
            "store times in UTC and show them in the viewer's time zone",
            'Right for everyone; a "day" differs between viewers.',
          ],
          ['以 UTC 存储时间，并按查看者所在时区显示', '人人看到本地时间，但“一天”的范围因人而异。'],
        ),
        must(
          [
            'use one configured time zone for all dates, and name it beside each time',
            'One shared calendar; remote users must convert.',
          ],
          ['对所有日期使用同一个可配置的时区，并在时间旁注明', '日历统一，但异地用户需自行换算。'],
        ),
      ],
    },
  ],
}
