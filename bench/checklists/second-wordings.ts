import type { Wordings } from './plant'

export const SECOND: Wordings = {
  'vague term': {
    en: [
      'The checkout MUST complete without noticeable delay',
      'The calendar MUST be easy to understand for first-time visitors',
      'System MUST keep a generous history of past bookings',
      'Failed deliveries MUST be retried a sensible number of times',
      'The map MUST pan in a buttery way on old phones',
      'Dispatchers MUST be alerted in a timely fashion',
      'The catalogue MUST show relevant products first',
      'System MUST offer robust protection against spam',
      'The gallery MUST load quickly on a mobile connection',
      'Help texts MUST be short and to the point',
      'The kiosk MUST lock itself after a short period without use',
      'System MUST scale images to a suitable size',
    ],
    zh: ['订单页面必须快速加载', '提示信息必须通俗易懂', '系统应当保留足够多的历史订单', '报表的排版必须赏心悦目'],
  },
  'no number': {
    en: [
      'Checkout latency MUST NOT degrade during promotions',
      'The gateway MUST meet its uptime commitment',
      'System MUST withstand peak traffic on ticket release day',
      'The app MUST keep its memory footprint under control',
      'Transcription accuracy MUST match that of a human typist',
      'The queue MUST have the capacity for a holiday season',
      'System MUST serve all branch offices at the same time',
      'The nightly batch MUST finish before the shops open',
    ],
    zh: ['系统的吞吐量必须满足高峰期的要求', '页面加载速度不得影响用户下单', '系统必须降低消息推送的延迟'],
  },
  'open clarification': {
    en: [
      'Refunds are approved by [NEEDS CLARIFICATION: the shop manager or head office?]',
      'The maximum party size is TBC',
      'System MUST keep CCTV clips for a period that is yet to be agreed',
      'Late fees apply from day [NEEDS CLARIFICATION: grace period not given]',
    ],
    zh: ['退款审批人 [需要澄清: 店长还是总部]', '最大预订人数尚未确定'],
  },
  conflict: {
    en: [
      ['A reset code MUST be valid for 10 minutes', 'System MUST invalidate a reset code after 1 hour'],
      [
        'A playlist MUST hold no more than 500 tracks',
        'Listeners MUST be able to add up to 1,000 tracks to a playlist',
      ],
      ['System MUST autosave the essay draft every 30 seconds', 'Essay drafts are autosaved at 2 minute intervals'],
      ['Podcast episodes are limited to 200 MB', 'System MUST reject a podcast episode above 1 GB'],
      ['The cancellation fee is 10% of the fare', 'Riders who cancel MUST pay a fee of 15% of the fare'],
      ['CCTV clips MUST be retained for 14 days', 'System MUST purge CCTV clips older than 30 days'],
      ['System MUST retry a webhook delivery 3 times', 'A webhook delivery is attempted 5 times before it is dropped'],
      ['The seat map MUST render within 1 second', 'Visitors MUST see the seat map in less than 3 seconds'],
    ],
    zh: [
      ['重置验证码的有效期为10分钟', '重置验证码必须在30分钟后失效'],
      ['每个歌单最多包含500首歌曲', '用户可以向歌单添加最多1000首歌曲'],
      ['监控录像必须保存14天', '系统必须保留监控录像30天'],
    ],
  },
  duplicate: {
    en: [
      [
        'Tenants MUST be able to report a repair with a photo',
        'System MUST allow a tenant to report repairs and attach a photo',
      ],
      [
        'System MUST notify the coach when an athlete skips a workout',
        'The coach MUST be alerted whenever an athlete skips a workout',
      ],
      [
        'Guests MUST be able to filter hotels by star rating',
        'System MUST provide filtering of hotels by star rating for guests',
      ],
      [
        'System MUST archive a survey once its closing date has passed',
        'Surveys past their closing date MUST be archived',
      ],
      ['Nurses MUST be able to swap a shift with a colleague', 'A nurse can trade shifts with a co-worker'],
      ['System MUST display the pollen forecast on the home screen', 'The home screen MUST show the pollen forecast'],
    ],
    zh: [
      ['租户必须能够提交带照片的维修申请', '系统必须支持租户提交维修申请并附照片'],
      ['首页必须显示花粉预报', '系统必须在首页展示花粉预报'],
    ],
  },
  'no rollback': {
    en: [
      'System MUST refund every attendee when a concert is called off',
      'System MUST merge duplicate patient charts into one',
      'At month end the system transfers unused credit to the savings pot',
      'System MUST replace the live timetable with the approved draft',
      'Clerks MUST be able to bulk update the tax rate of all products',
      'System MUST synchronise the offline basket with the server',
      'System MUST reserve the seats and issue the tickets',
      'Closing a season MUST wipe all league standings',
    ],
    zh: ['演出取消时系统必须向所有观众退款', '系统必须合并重复的患者档案', '系统必须从表格导入会员名单'],
  },
  'outside dependency': {
    en: [
      'System MUST take card payments through Stripe',
      'Forecasts MUST come from an external weather provider',
      'System MUST look up vehicles using the DVLA API',
      'Identity documents MUST be checked by a third-party verification service',
      'System MUST pull fixtures from the league website',
    ],
    zh: ['天气数据必须来自外部气象服务', '系统必须调用第三方实名认证接口'],
  },
  assumption: {
    en: [
      'Every branch has a label printer',
      'The ticketing API responds within a second',
      'Pupils log in from school-owned tablets',
      'It is assumed that prices exclude VAT',
      'Traffic stays below the level of last year',
      'Head office will supply translations in time',
    ],
    zh: ['每个门店都配有标签打印机', '上游票务接口全天可用'],
  },
  'edge case': {
    en: [
      'What happens if a rider loses signal in a tunnel?',
      'How are two bids of the same amount ranked?',
      'What if the clocks go back during a night shift?',
      'Is a voucher still valid after the shop changes owner?',
      'Unclear what to do when a pupil belongs to two classes',
    ],
    zh: ['骑手在隧道中失去信号时怎么办？', '两个出价金额相同时如何排序？'],
  },
  'story without scenario': {
    en: [
      ['Freeze a membership', 'As a gym member I want to freeze my membership while I travel.'],
      [
        'Compare tariffs',
        'A household compares two tariffs side by side.\n\n**Why this priority**: It drives switching.',
      ],
    ],
    zh: [['冻结会员卡', '作为会员，我希望在出差期间冻结会员卡。']],
  },
  principle: {
    en: [
      ['Offline Tolerance', 'Every feature MUST stay usable with no connection.'],
      ['Data Residency', 'Customer records MUST NOT leave the European Union.'],
      ['Plain Language', 'All text shown to citizens MUST be readable at age twelve.'],
      ['Tenant Isolation', 'No query may ever span two organisations.'],
    ],
    zh: [['数据不出境', '客户资料必须存放在境内机房。']],
  },
}
