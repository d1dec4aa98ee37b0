import type { ScenarioClass } from '../options'
import { must, type Suggestion } from '../topics/topic'

/** What a spec could say of each class of scenario that it lacks. */
export const CLASS_SUGGESTIONS: Record<ScenarioClass, Suggestion[]> = {
  primary: [],
  alternate: [
    must(
      [
        'let the user cancel at any step before the last, leaving everything as it was',
        'Simple; what was entered is lost.',
      ],
      ['允许用户在最后一步之前随时取消，且不留下任何更改', '实现简单，但已输入的内容会丢失。'],
    ),
    must(
      ['let the user skip optional steps and complete them later', 'More forgiving; unfinished work must be stored.'],
      ['允许用户跳过可选步骤并稍后补做', '更宽容，但需保存未完成的内容。'],
    ),
  ],
  exception: [
    must(
      [
        'stop at the first error, change nothing, and state the cause and what to do',
        'Predictable; problems surface one at a time.',
      ],
      ['在遇到第一个错误时停止，不做任何更改，并说明原因和处理办法', '行为可预期，但问题只能逐个暴露。'],
    ),
    must(
      ['process what is valid and report every error at the end', 'Fewer round trips; the result may be partial.'],
      ['处理有效部分，并在结束时报告所有错误', '往返次数更少，但结果可能不完整。'],
    ),
  ],
  recovery: [
    must(
      [
        'keep what was entered when an operation fails, and let the user retry it',
        'The user stays in control, and has to act.',
      ],
      ['在操作失败时保留已输入的内容，并允许用户重试', '用户保有控制权，但需手动操作。'],
    ),
    must(
      [
        'retry a failed operation 3 times, with growing pauses, before reporting it',
        'Hides short outages; operations must be safe to repeat.',
      ],
      ['对失败的操作以递增间隔重试 3 次后再报告', '可掩盖短暂故障，但操作必须可安全重复。'],
    ),
  ],
  'non-functional': [
    must(
      ['complete 95% of operations within 2 seconds', 'A modest first target; says nothing of load.'],
      ['在 2 秒内完成 95% 的操作', '适中的初始目标，但未涉及负载。'],
    ),
    must(
      ['have an uptime of 99.9% in each calendar month', 'A clear promise; needs monitoring and redundancy.'],
      ['在每个自然月达到 99.9% 的可用性', '承诺明确，但需要监控和冗余。'],
    ),
  ],
}
