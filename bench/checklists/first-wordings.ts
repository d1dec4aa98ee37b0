import type { Wordings } from './plant'

export const FIRST: Wordings = {
  'vague term': {
    en: [
      'The export MUST finish in a reasonable amount of time',
      'Search suggestions MUST appear almost instantly',
      'The settings screen MUST be uncluttered and pleasing to the eye',
      'System MUST warn the owner well ahead of the renewal date',
      'Reports MUST cope with very big data sets',
      'Onboarding MUST be painless for newcomers',
      'The service MUST be resilient to bad network conditions',
      'Thumbnails MUST be of high enough quality for printing',
      'Stale drafts SHOULD be cleaned out every so often',
      'The editor MUST feel natural to experienced writers',
      'Warnings MUST be clear and concise',
      'The system MUST support common file formats, etc.',
    ],
    zh: [
      '系统必须在较短时间内生成报表',
      '设置页面必须清晰易懂',
      '系统必须妥当处理异常输入',
      '搜索结果应当尽快返回',
      '系统必须支持海量设备接入',
    ],
  },
  'no number': {
    en: [
      'The API MUST keep its response time within the agreed budget',
      'The service MUST sustain the throughput of a sales day',
      'System MUST remain available during business hours',
      'The importer MUST NOT use more memory than a laptop can spare',
      'The platform MUST scale to the whole customer base',
      'Battery drain from background tracking MUST stay low',
      'Pages MUST load without keeping the visitor waiting',
      'The classifier MUST reach production-grade accuracy',
      'System MUST support concurrent editors on one document',
      'Cold start-up time MUST be kept down',
    ],
    zh: [
      '系统的响应时间必须满足业务需要',
      '系统必须支撑促销期间的并发访问',
      '识别准确率必须达到上线水平',
      '服务可用性必须符合运营要求',
    ],
  },
  'open clarification': {
    en: [
      'System MUST export invoices as [NEEDS CLARIFICATION: PDF, CSV or both?]',
      'Guests may stay signed in for TBD days',
      'The reminder is sent at a time still to be decided with marketing',
      'System MUST support single sign-on [needs clarification: which providers]',
      'Receipts are numbered per shop [NEEDS CLARIFICATION]',
    ],
    zh: ['系统必须导出发票 [NEEDS CLARIFICATION: 导出格式未指定]', '访客会话的时长待定'],
  },
  conflict: {
    en: [
      ['Idle kiosk sessions MUST end after 15 minutes', 'A kiosk session MUST expire after 30 minutes of inactivity'],
      ['Uploaded scans MUST NOT exceed 10 MB', 'System MUST accept scan uploads of up to 25 MB'],
      ['System MUST keep parking receipts for 90 days', 'Parking receipts MUST be deleted after 1 year'],
      [
        'A locker MUST be blocked after 3 wrong PIN attempts',
        'System MUST allow five PIN attempts before it blocks the locker',
      ],
      ['The voucher lookup MUST answer within 200 ms', 'Voucher lookups MUST complete in under 2 seconds'],
      ['A household can have at most 6 members', 'Owners MUST be able to invite up to 10 members to a household'],
      ['Nicknames MUST be limited to 20 characters', 'System MUST accept nicknames of up to 32 characters'],
      ['The booking portal MUST have 99.9% uptime', 'Availability of the booking portal MUST be at least 99.5%'],
      ['Invitation links are valid for 48 hours', 'An invitation link MUST stop working 7 days after it was sent'],
      ['The wishlist shows 20 products per page', 'Each wishlist page MUST list 50 products'],
    ],
    zh: [
      ['停车票据必须保留90天', '系统必须在180天后删除停车票据'],
      ['扫描件大小不得超过10MB', '系统必须接受最大25MB的扫描件'],
      ['自助终端会话在空闲15分钟后过期', '自助终端会话必须在闲置30分钟后失效'],
    ],
  },
  duplicate: {
    en: [
      [
        'Members MUST be able to download their yearly statement as a PDF',
        'System MUST let members download the yearly statement in PDF format',
      ],
      [
        'System MUST email the organiser when a ticket is refunded',
        'When a ticket is refunded, the organiser MUST be sent an email',
      ],
      ['Drivers MUST be able to pause a delivery route', 'A driver can pause their delivery route at any point'],
      [
        'System MUST show the remaining leave balance on the timesheet',
        'The timesheet MUST display the leave balance that remains',
      ],
      [
        'Librarians MUST be able to renew a loan for a reader',
        'System MUST allow a librarian to extend the loan of a reader',
      ],
      ['System MUST sort recipes by cooking time', 'Recipes MUST be ordered by their cooking time'],
    ],
    zh: [
      ['会员必须能够下载年度对账单', '系统必须允许会员下载自己的年度对账单'],
      ['门票退订后系统必须邮件通知主办方', '系统必须在门票退订时通过邮件提醒主办方'],
    ],
  },
  'no rollback': {
    en: [
      'System MUST move all loyalty points to the surviving account when two accounts are joined',
      'System MUST charge the stored card on the renewal date',
      'On upgrade, existing playlists are converted to the new storage layout',
      'Admins MUST be able to permanently delete a workspace and its boards',
      'System MUST deduct the ordered quantity from warehouse stock',
      'The nightly job MUST overwrite the price list with the supplier file',
      'System MUST migrate legacy contacts into the address book',
      'Managers can transfer a shift to another branch',
      'System MUST mark the invoice as paid and update the ledger balance',
      'System MUST import the member roster from a spreadsheet',
    ],
    zh: [
      '系统必须在续费日从绑定的银行卡扣款',
      '系统必须将旧版联系人迁移到新通讯录',
      '管理员可以永久删除工作区及其看板',
    ],
  },
  'outside dependency': {
    en: [
      'System MUST fetch exchange rates from the Fixer API each morning',
      'Parcel labels MUST be printed through an external shipping service',
      'System MUST send one-time codes by Twilio',
      "Addresses MUST be checked against the postal authority's lookup service",
      'System MUST rely on a third-party OCR engine to read receipts',
    ],
    zh: ['系统必须通过第三方物流接口打印面单', '验证码必须经由短信网关发送'],
  },
  assumption: {
    en: [
      'The warehouse scanners are always connected to the network',
      'Customers have a smartphone with a camera',
      'The legacy CRM will stay online until the end of the year',
      'No tenant holds more than a few thousand contacts',
      'Finance delivers the tariff table before launch',
      'We expect that most visitors read English',
      'The partner feed never changes its column order',
    ],
    zh: ['仓库扫描枪始终连接网络', '客户都拥有带摄像头的智能手机'],
  },
  'edge case': {
    en: [
      'What happens when the printer runs out of labels mid-batch?',
      'How does the system handle a birthday on 29 February?',
      'What if two cashiers void the same receipt at once?',
      'Can a guest rejoin after being removed from the room?',
      'Coupon expires while the basket is open - behaviour?',
      'What should be shown for a parcel with no weight',
    ],
    zh: ['打印机在批量任务中途缺纸时会发生什么？', '生日为2月29日时如何处理？'],
  },
  'story without scenario': {
    en: [
      ['Share a shopping list', 'As a shopper I want to share my list so that my partner can add to it.'],
      ['Print a badge', 'A receptionist prints a visitor badge at the desk.'],
    ],
    zh: [['分享购物清单', '作为顾客，我希望分享清单，以便家人补充。']],
  },
  principle: {
    en: [
      ['Data Portability', 'People MUST be able to take everything they own with them in an open format.'],
      ['Right-to-Left Languages', 'Every screen MUST be usable in Arabic and Hebrew.'],
      ['Energy Frugality', 'Background work MUST pause while a device is on battery saver.'],
      ['Parental Consent', 'Features MUST obtain the consent of a guardian for anyone under 16.'],
    ],
    zh: [['未成年人保护', '所有功能必须在获得监护人同意后才能向儿童开放。']],
  },
}
