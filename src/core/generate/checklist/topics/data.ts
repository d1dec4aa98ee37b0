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
    {
      what: words('what happens when two people claim the same thing at once', '两人同时抢占同一资源时的处理方式'),
      applies: anyOf(
        '(?:book|reserve|hold|claim|select|pick) (?:an? |the |up to \\d+ )?(?:\\w+ )?(?:seats?|slots?|rooms?|tables?|tickets?|desks?|appointments?)|(?:seats?|slots?) are (?:held|reserved|booked)',
        '[预預][订訂约約].{0,4}(?:座位|房[间間]|[时時]段|[会會][议議]室)|[抢搶][购購]|秒[杀殺]',
      ),
      covered: anyOf(
        'double[ -]book\\w*|overbook\\w*|overlap\\w*|atomic\\w*|same (?:time|seat|slot|room)|simultaneous\\w*|concurrent\\w*|already (?:booked|taken|held|reserved)',
        '同[时時]|超[卖賣售]|[冲衝]突|已被',
      ),
      asked: anyOf('double[ -]book\\w*|overbook\\w*', '超[卖賣售]'),
      risk: 7,
      why: words(
        'Both will have seen it free, and both will be told that it is theirs.',
        '两人都看到它可用，也都会被告知已归自己。',
      ),
      suggestions: [
        must(
          [
            'grant only the first of two simultaneous claims, and tell the other person at once',
            'Never gives a thing twice; the loser starts again.',
          ],
          ['在两人同时申请时只批准先到者，并立即告知另一人', '绝不重复分配，但后到者需重来。'],
        ),
        must(
          ['put the later of two simultaneous claims on a waiting list', 'Keeps the demand; a queue is more to build.'],
          ['在两人同时申请时将后到者加入候补名单', '可留住需求，但需多建一个队列。'],
        ),
      ],
    },
    {
      what: words('how amounts of money are rounded', '金额的舍入规则'),
      applies: anyOf(
        '(?:calculat|comput|appl|split|convert|prorat)\\w* (?:[\\w-]+ ){0,3}(?:tax(?:es)?|discounts?|interest|prices?|fees?|commissions?|currenc(?:y|ies))',
        '(?:[计計]算|分[摊攤]).{0,6}(?:[税稅]|折扣|利息|金[额額]|[费費]用)',
      ),
      covered: anyOf('round(?:s|ed|ing)?|decimal(?:s| places)|minor units?|cents?', '舍入|四[舍捨]五入|小[数數]|精度'),
      asked: anyOf('rounding', '舍入|四[舍捨]五入'),
      risk: 6,
      why: words(
        'Totals that are rounded in different places differ by a cent, and do not reconcile.',
        '在不同环节舍入的合计会相差一分钱，导致对不上账。',
      ),
      suggestions: [
        must(
          [
            'round each line half up to the smallest unit of its currency, and add up the rounded lines',
            'What is shown adds up; small errors accumulate.',
          ],
          ['将每行金额四舍五入到货币最小单位，再对舍入后的金额求和', '显示的金额相加一致，但误差会累积。'],
        ),
        must(
          ['calculate without rounding, and round only the total', 'The most exact; the lines shown may not add up.'],
          ['在计算过程中不做舍入，仅对合计舍入', '最精确，但显示的各行相加可能不等于合计。'],
        ),
      ],
    },
    {
      what: words('how changes made offline are merged', '离线期间所做更改的合并方式'),
      applies: anyOf(
        'sync(?:s|ed|hroni[sz]\\w+)? (?:[\\w-]+ ){0,3}(?:across|between) (?:\\w+ )?devices|(?:edit|creat|chang|record)\\w* (?:[\\w-]+ ){0,3}(?:while )?offline',
        '[离離][线線].{0,6}(?:[编編][辑輯]|修改|[录錄]入)|多(?:端|[设設][备備])同步',
      ),
      covered: anyOf('conflict\\w*|last[ -]write|merg\\w+', '[冲衝]突|合[并併]'),
      asked: anyOf('(?:sync|merge) conflicts?|conflict resolution', '同步[冲衝]突'),
      risk: 7,
      why: words(
        'Two devices will change the same thing, and one change will vanish.',
        '两台设备会修改同一内容，其中一处更改将会消失。',
      ),
      suggestions: [
        must(
          [
            'merge offline changes field by field, keeping the later change to each field',
            'Needs no one to decide; an earlier change can be lost.',
          ],
          ['按字段合并离线更改，每个字段保留较晚的修改', '无需人工决定，但较早的更改可能丢失。'],
        ),
        must(
          [
            'keep both versions when offline changes conflict, and ask the user to choose',
            'Loses nothing; interrupts the user.',
          ],
          ['在离线更改冲突时保留两个版本，并请用户选择', '不丢失内容，但会打断用户。'],
        ),
      ],
    },
  ],
}
