import type { Wordings } from './plant'

export const THIRD: Wordings = {
  'vague term': {
    en: [
      'The ferry timetable MUST open fast even on the pier',
      'Error pages MUST be user-friendly',
      'System MUST give growers adequate warning of frost',
      'Volunteers MUST be able to sign up with minimal effort',
      'The choir roster MUST be refreshed regularly',
      'System MUST degrade gracefully when the barcode reader is unplugged',
      'The donation form MUST inspire trust',
      'Lab results MUST be presented in an easily digestible way',
      'System MUST handle a large number of exhibitors',
      'Reminders MUST NOT be annoying',
      'Patient notes MUST be stored securely',
      'The planner MUST suggest appropriate substitutes for an absent teacher',
    ],
    zh: ['挂号页面必须简洁美观', '系统必须及时推送航班变动', '系统应当支持大规模的展商名单', '操作流程必须顺手'],
  },
  'no number': {
    en: [
      'The turnstile service MUST deliver the required throughput on match days',
      'Search response time MUST stay within limits',
      'The portal MUST offer high availability',
      'System MUST support simultaneous bidders in a live auction',
      'CPU usage of the tray agent MUST be bounded',
      'The archive MUST scale with the growth of the collection',
      'The error rate of plate recognition MUST be kept in check',
      'Video calls MUST NOT stutter on hotel networks',
    ],
    zh: ['闸机服务的性能必须满足比赛日需要', '车牌识别的成功率必须达标', '托盘程序的内存占用必须受控'],
  },
  'open clarification': {
    en: [
      'Season tickets renew [NEEDS CLARIFICATION: automatically or on request?]',
      'The deposit amount is TBD',
      'Waiting-list priority is to be determined by the committee',
      'Exports use the [NEEDS CLARIFICATION: delimiter not specified] format',
    ],
    zh: ['季票的续订方式 [NEEDS CLARIFICATION: 自动还是手动]', '押金金额待确认'],
  },
  conflict: {
    en: [
      ['A held seat MUST be released after 8 minutes', 'System MUST hold a seat for 12 minutes before releasing it'],
      ['Lab reports MUST be kept for 7 years', 'The retention period for lab reports is 10 years'],
      ['A study group MUST NOT have more than 8 students', 'Up to 12 students can join a study group'],
      ['Voice memos are capped at 5 MB', 'System MUST allow voice memos as large as 20 MB'],
      ['The frost alert MUST reach growers within 60 seconds', 'Growers MUST receive a frost alert in under 5 minutes'],
      ['Passphrases MUST be at least 12 characters long', 'A passphrase needs a minimum of 8 characters'],
      ['The meter is polled every 15 minutes', 'System MUST take a reading from the meter once per 1 hour'],
      [
        'The auction MUST support 500 concurrent bidders',
        'Up to 2,000 bidders can take part in an auction simultaneously',
      ],
    ],
    zh: [
      ['锁定的座位必须在8分钟后释放', '系统必须将座位锁定12分钟后再释放'],
      ['化验报告必须保存7年', '化验报告的保留期限为10年'],
      ['每个学习小组最多8名学生', '学习小组的学生不得超过12名'],
    ],
  },
  duplicate: {
    en: [
      [
        'Growers MUST be able to export the harvest log as CSV',
        'System MUST allow growers to export harvest logs to a CSV file',
      ],
      [
        'System MUST remind the borrower before a book is due',
        'Borrowers MUST get a reminder before their book is due',
      ],
      ['Referees MUST be able to record a match score', 'The referee can enter the score of a match'],
      [
        'System MUST hide sold-out sessions from the programme',
        'Sessions that are sold out MUST be hidden in the programme',
      ],
      [
        'Parents MUST be able to view the lunch menu for the week',
        'System MUST let a parent see the weekly lunch menu',
      ],
      [
        'System MUST print a wristband for each admitted patient',
        'A wristband MUST be printed for every patient on admission',
      ],
    ],
    zh: [
      ['种植户必须能够导出收获日志', '系统必须支持种植户导出收获日志'],
      ['家长必须能够查看本周午餐菜单', '系统必须允许家长浏览每周午餐菜单'],
    ],
  },
  'no rollback': {
    en: [
      'System MUST debit the deposit from the wallet of the winning bidder',
      'System MUST migrate all member profiles to the new schema',
      'Owners MUST be able to delete a farm together with its fields',
      'System MUST reassign every open ticket when an agent leaves',
      'System MUST import the class list from the district file',
      'At year end the system promotes every pupil to the next grade',
      'System MUST cancel all bookings for a closed venue',
      'System MUST rotate the signing keys and re-sign stored passes',
    ],
    zh: ['系统必须从中标人的钱包扣除押金', '系统必须将会员档案迁移到新结构', '系统必须同步离线订单到服务器'],
  },
  'outside dependency': {
    en: [
      'System MUST obtain tide times from the Admiralty API',
      'Receipts MUST be delivered through an email provider',
      'System MUST geocode farms with Google Maps',
      'Credit checks MUST be run by an external scoring service',
      'Staff MUST sign in with their Microsoft account',
    ],
    zh: ['潮汐数据必须取自第三方海事平台', '收据必须通过邮件服务发出'],
  },
  assumption: {
    en: [
      'The venue has Wi-Fi in every hall',
      'The district provides the class list before term',
      'Growers check their phone at least once an hour',
      'The payment provider supports partial refunds',
      'Patients are willing to share their location',
      'Existing barcodes are unique across branches',
    ],
    zh: ['场馆的每个展厅都有无线网络', '支付渠道支持部分退款'],
  },
  'edge case': {
    en: [
      'What happens when a ferry is cancelled after boarding has begun?',
      'How does the system treat twins with the same name and birthday?',
      'What if the winning bidder has closed their wallet?',
      'Should a referee be able to change a score the next day?',
      'A harvest spans midnight: which date applies?',
    ],
    zh: ['开始登船后渡轮停航会怎样？', '同名同生日的双胞胎如何区分？'],
  },
  'story without scenario': {
    en: [
      ['Join a waiting list', 'As a parent I want to join the waiting list of a full class.'],
      [
        'Export the harvest',
        'A grower exports the season.\n\n**Independent Test**: Export one season and open the file.',
      ],
    ],
    zh: [['加入候补名单', '作为家长，我希望加入已满班级的候补名单。']],
  },
  principle: {
    en: [
      ['Informed Consent', 'Nothing MUST be shared with a third party until the patient has agreed.'],
      ['Low Bandwidth', 'Every screen MUST work over a 2G link.'],
      ['Bilingual Service', 'All text MUST be offered in Welsh and English.'],
      ['Human Override', 'A person MUST be able to overrule any automated decision.'],
    ],
    zh: [['适老化', '所有界面必须提供大字号和语音播报。']],
  },
}
