import { words } from '../finding'
import { anyOf } from '../text/wording'
import { type Area, must } from './topic'

export const SCREEN = anyOf(
  'UI|user interface|screens?|buttons?|dialogs?|modals?|dashboards?|pop-?ups?|(?:web|home|login|landing|settings|profile) pages?|clicks?|taps?|drag\\w*|dropdowns?|sidebar',
  '界面|介面|[页頁]面|按[钮鈕]|[弹彈]窗|[点點][击擊选選]|[仪儀]表[板盘]',
)

export const interaction: Area = {
  id: 'interaction',
  domains: ['ux'],
  signal: new RegExp(
    `${SCREEN.source}|${anyOf('display\\w*|shows?|views?|navigat\\w+|layouts?|forms?|intuitive|friendly|easy|usab\\w+', '[显顯展]示|友好|直[观觀]').source}`,
    'i',
  ),
  isQuality: false,
  needsScreen: true,
  topics: [
    {
      what: words('what is shown when there is nothing to list', '列表没有内容时的显示'),
      applies: anyOf(
        '(?:a|the) list of|lists? (?:all|of|their)|search results?|feeds?|inbox',
        '列表|清[单單]|搜[索寻尋][结結]果',
      ),
      covered: anyOf(
        'empty|zero[ -]states?|no (?:\\w+ )?(?:results?|items?|data|match\\w*|records?|entries)',
        '[为為]空|空[状狀白]|[无無没沒]有?(?:[数數][据據]|[结結]果|[记記紀][录錄]|[资資]料)',
      ),
      asked: anyOf('(?:empty|zero)[ -]states?', '空[状狀][态態]'),
      risk: 4,
      why: words('Every new user meets the empty screen first.', '每位新用户最先看到的都是空白界面。'),
      suggestions: [
        must(
          [
            'show, in place of an empty list, why it is empty and the action that fills it',
            'Guides new users; each list needs its own text.',
          ],
          ['在列表为空时说明原因，并提供添加内容的入口', '可引导新用户，但每个列表都需单独文案。'],
        ),
        must(
          ['show the line "Nothing here yet" in an empty list', 'Cheap; gives no next step.'],
          ['在列表为空时显示“暂无内容”', '成本低，但没有下一步指引。'],
        ),
      ],
    },
    {
      what: words('what the user sees while waiting', '等待期间向用户显示的内容'),
      applies: anyOf(
        'upload\\w*|download\\w*|fetch\\w*|search(?:es)?|exports?|imports?',
        '上[传傳]|下[载載]|[导匯][入出]|搜[索尋]',
      ),
      covered: anyOf('loading|progress|spinners?|skeletons?|pending states?', '加[载載]|[载載]入|[进進]度'),
      asked: anyOf('loading (?:states?|indicators?)', '(?:加[载載]|[载載]入)[状狀][态態]'),
      risk: 4,
      why: words('With no sign of work, people repeat the action or leave.', '没有任何反馈时，用户会重复操作或离开。'),
      suggestions: [
        must(
          ['show a loading indicator for any action that takes over 300 ms', 'Simple; does not say how long is left.'],
          ['对耗时超过 300 毫秒的操作显示加载指示', '实现简单，但无法告知剩余时间。'],
        ),
        must(
          [
            'show progress and a way to cancel for any action that takes over 2 seconds',
            'Gives control; the work must be safe to stop.',
          ],
          ['对耗时超过 2 秒的操作显示进度并允许取消', '用户可控，但操作必须能安全中止。'],
        ),
      ],
    },
    {
      what: words('a confirmation or undo for destructive actions', '破坏性操作的确认或撤销方式'),
      applies: anyOf(
        '(?:to|can) (?:\\w+, ){0,3}(?:\\w+,? (?:and|or) )?(?:delete|erase|discard)',
        '(?:可以|能够|允[许許]).{0,12}[删刪]除',
      ),
      covered: anyOf('confirm\\w*|undo\\w*|trash|soft[ -]delet\\w+', '[确確][认認]|撤[销銷]|回收站'),
      asked: anyOf('destructive|confirmation dialogs?', '[删刪]除[确確][认認]'),
      risk: 6,
      why: words('One slip would destroy work for good.', '一次误操作就会永久丢失内容。'),
      suggestions: [
        must(
          [
            'ask for confirmation, naming what will be lost, before it deletes anything',
            'Cheap; people learn to click through it.',
          ],
          ['在删除前请求确认，并指明将丢失的内容', '成本低，但用户会习惯性地确认。'],
        ),
        must(
          ['let the user undo a deletion for 30 days', 'Forgives slips; deleted data must be kept.'],
          ['允许用户在 30 天内撤销删除', '容错性好，但需保留已删除的数据。'],
        ),
      ],
    },
    {
      what: words('which screen sizes are supported', '支持的屏幕尺寸'),
      applies: anyOf(
        'web (?:app|application|page|interface|site)s?|websites?|dashboards?',
        '[网網][页頁站]|[仪儀]表[板盘]',
      ),
      covered: anyOf(
        'responsive|mobile|breakpoints?|screen sizes?|viewports?|desktop|tablets?|\\d+ ?px',
        '[响響][应應]式|移[动動]端|手[机機]|桌面|屏幕尺寸',
      ),
      asked: anyOf('breakpoints?|screen sizes?|responsive (?:design|layouts?)', '[响響][应應]式'),
      risk: 3,
      why: words(
        'Layouts are costly to rework for a size that was not planned for.',
        '为未曾规划的尺寸返工布局代价很高。',
      ),
      suggestions: [
        must(
          [
            'work without sideways scrolling on screens from 360 px wide',
            'Reaches phones; each screen needs a narrow layout.',
          ],
          ['在宽度 360 px 及以上的屏幕上无需横向滚动即可使用', '可覆盖手机，但每个界面都需窄屏布局。'],
        ),
        must(
          [
            'support desktop screens from 1024 px wide, and need not support smaller ones',
            'One layout; leaves out phones.',
          ],
          ['支持宽度 1024 px 及以上的桌面屏幕，无需支持更小屏幕', '只需一种布局，但不支持手机。'],
        ),
      ],
    },
  ],
}

export const accessibility: Area = {
  id: 'accessibility',
  domains: ['accessibility', 'ux'],
  signal: anyOf(
    'accessib\\w+|a11y|WCAG|keyboard|screen readers?|contrast|colou?r\\w*|focus|icons?|charts?|drag\\w*',
    '[无無]障[碍礙]|[键鍵][盘盤]|[对對]比度|[颜顏]色|[图圖]表',
  ),
  isQuality: true,
  needsScreen: true,
  topics: [
    {
      what: words('how the feature is used by keyboard alone', '仅用键盘操作的方式'),
      applies: SCREEN,
      covered: anyOf('keyboard|WCAG|tab order', '[键鍵][盘盤]'),
      asked: anyOf('keyboard (?:navigation|access\\w*)|accessibility requirements', '[键鍵][盘盤]'),
      risk: 5,
      why: words('People who cannot use a pointer would be shut out.', '无法使用指针设备的人将被拒之门外。'),
      suggestions: [
        must(
          [
            'make every action reachable by keyboard, in reading order and with visible focus',
            'The essential part; custom controls need extra work.',
          ],
          ['使每项操作都能按阅读顺序通过键盘完成，且焦点可见', '覆盖基本需求，但自定义控件需额外工作。'],
        ),
        must(
          ['meet WCAG 2.2 level AA on every screen', 'A recognised standard; needs an audit.'],
          ['使每个界面符合 WCAG 2.2 AA 级', '公认的标准，但需要审核。'],
        ),
      ],
    },
    {
      what: words('what a screen reader says for visual content', '屏幕阅读器对视觉内容的朗读方式'),
      applies: anyOf('icons?|charts?|images?|photos?|avatars?|diagrams?|badges?|toasts?', '[图圖][表标標片示]'),
      covered: anyOf(
        'screen[ -]readers?|WCAG|ARIA|alt(?:ernative)? text|text alternatives?|VoiceOver|TalkBack',
        '[屏螢]幕[阅閱][读讀]|[读讀]屏|替代文[本字]',
      ),
      asked: anyOf('screen[ -]readers?|alt text', '[屏螢]幕[阅閱][读讀]'),
      risk: 5,
      why: words(
        'What exists only as a picture does not exist for blind users.',
        '仅以图像呈现的信息对盲人用户而言并不存在。',
      ),
      suggestions: [
        must(
          [
            'give every image, icon and chart a text alternative',
            'Covers static content; someone must write the texts.',
          ],
          ['为每张图片、图标和图表提供替代文本', '覆盖静态内容，但需有人撰写文本。'],
        ),
        must(
          [
            'name every control for screen readers and announce each change of status',
            'Covers live content too; needs trials with real readers.',
          ],
          ['为屏幕阅读器标注每个控件，并播报每次状态变化', '也覆盖动态内容，但需用真实读屏软件试用。'],
        ),
      ],
    },
    {
      what: words('contrast, and a cue besides colour', '对比度及颜色之外的提示方式'),
      applies: anyOf('colou?r(?:s|ed|-coded)?|highlight\\w*|dark mode|in (?:red|green)', '[颜顏]色|高亮|[红紅绿綠]色'),
      covered: anyOf('contrast|WCAG|colou?r[ -]?blind\\w*|colou?r alone', '[对對]比度|色盲|[仅僅]靠[颜顏]色'),
      asked: anyOf('contrast|colou?r[ -]?blind\\w*', '[对對]比度|色盲'),
      risk: 4,
      why: words('Many people cannot tell some colours apart.', '许多人无法区分某些颜色。'),
      suggestions: [
        must(
          [
            'keep text at a contrast of at least 4.5:1, and never convey meaning by colour alone',
            'Helps everyone; narrows the palette.',
          ],
          ['使文字对比度不低于 4.5:1，且不仅靠颜色传达含义', '人人受益，但限制配色。'],
        ),
        must(
          [
            'offer a theme with a contrast of at least 7:1',
            'Leaves the default look alone; a second theme to maintain.',
          ],
          ['提供对比度不低于 7:1 的主题', '不影响默认外观，但需多维护一套主题。'],
        ),
      ],
    },
  ],
}
