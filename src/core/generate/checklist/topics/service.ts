import { words } from '../finding'
import { anyOf } from '../text/wording'
import { type Area, must } from './topic'

const OFFERS_API = anyOf(
  'endpoints?|(?<!(?:at|the) )REST(?:ful)?|GraphQL|(?:public|HTTP|an) API|webhooks?',
  '端[点點]|(?:对外|开放|HTTP ?).{0,4}(?:接口|API)',
)

export const contracts: Area = {
  id: 'contracts',
  domains: ['api'],
  signal: anyOf(
    'APIs?|endpoints?|(?<!(?:at|the) )REST(?:ful)?|GraphQL|webhooks?|requests?|responses?|HTTP|payloads?|clients?',
    '接口|端[点點]|[请請]求',
  ),
  isQuality: false,
  topics: [
    {
      what: words('the form of an error response', '错误响应的格式'),
      applies: OFFERS_API,
      covered: anyOf(
        'error (?:responses?|formats?|codes?|bod(?:y|ies)|schemas?|objects?)|status codes?|(?:HTTP|returns?|with|a) [45]\\d\\d',
        '[错錯][误誤](?:[响響][应應]|[码碼]|格式)|[状狀][态態][码碼]',
      ),
      asked: anyOf('error (?:response|format)s?', '[错錯][误誤][响響][应應]'),
      risk: 6,
      why: words(
        'Clients cannot handle failures that each endpoint reports in its own way.',
        '各端点自行其是地报告错误，客户端将无法统一处理。',
      ),
      suggestions: [
        must(
          [
            'return every error response as JSON with a stable code, a message and the field at fault',
            'Small and clear; the codes become a contract.',
          ],
          ['以 JSON 返回所有错误响应，包含固定的错误码、消息和出错字段', '小而清晰，但错误码将成为契约。'],
        ),
        must(
          ['return every error response as RFC 9457 problem details', 'A standard with ready libraries; wordier.'],
          ['按 RFC 9457 的格式返回所有错误响应', '标准且有现成的库，但较冗长。'],
        ),
      ],
    },
    {
      what: words('how often one client may call', '单个客户端的调用频率上限'),
      applies: OFFERS_API,
      covered: anyOf(
        'rate[ -]limit\\w*|throttl\\w+|quotas?|429|requests (?:per|a) \\w+',
        '限流|[频頻]率(?:上限|限制)|速率限制|配[额額]',
      ),
      asked: anyOf('rate[ -]limit\\w*|throttling', '限流|速率限制'),
      risk: 5,
      why: words(
        'One runaway client can take the service from all the others.',
        '一个失控的客户端就能拖垮所有人的服务。',
      ),
      suggestions: [
        must(
          [
            'rate-limit each client to 100 requests per minute, and answer further ones with 429 and the time to wait',
            'Predictable; blocks honest bursts.',
          ],
          ['将每个客户端限流为每分钟 100 次请求，超出时返回 429 及等待时间', '行为可预期，但会拦截正常的突发请求。'],
        ),
        must(
          [
            'give each client a quota of 10,000 requests a day, which an operator can change',
            'Allows bursts; does not stop a short flood.',
          ],
          ['为每个客户端设置每天 10,000 次请求的配额，且可由运维调整', '允许突发，但挡不住短时洪峰。'],
        ),
      ],
    },
    {
      what: words('how the interface may change without breaking its clients', '接口变更时的兼容规则'),
      applies: OFFERS_API,
      covered: anyOf(
        'versioning|versioned|API versions?|v\\d|backwards?[ -]compat\\w+|breaking changes?|deprecat\\w+',
        '版本|兼容|相容',
      ),
      asked: anyOf('versioning|backwards?[ -]compat\\w+|deprecation', '向[后後](?:兼容|相容)'),
      risk: 4,
      why: words(
        'Once a client depends on it, an unplanned change is an outage.',
        '一旦有客户端依赖，未经规划的变更就是一次故障。',
      ),
      suggestions: [
        must(
          [
            'put breaking changes in a new API version, and serve the previous one for 6 months',
            'Free to redesign; two versions to run.',
          ],
          ['将不兼容的变更放入新的接口版本，并继续提供旧版本 6 个月', '可自由重新设计，但需同时运行两个版本。'],
        ),
        must(
          [
            'keep its API backward compatible, adding fields and never removing or renaming them',
            'One version; mistakes stay for good.',
          ],
          ['保持接口向后兼容，只增加字段，不删除或重命名', '只有一个版本，但设计失误将永久保留。'],
        ),
      ],
    },
    {
      what: words('what happens when the same request arrives twice', '同一请求重复到达时的处理方式'),
      applies: anyOf(
        'webhooks?|payments?|(?:place|submit|create) (?:an? )?orders?|checkout (?:flow|process)',
        '支付|下[单單]|回[调調]',
      ),
      covered: anyOf('idempoten\\w+|duplicat\\w+|de-?dup\\w*|twice|exactly once|replay\\w*', '[幂冪]等|重[复複]|去重'),
      asked: anyOf('idempoten\\w+', '[幂冪]等'),
      risk: 7,
      why: words(
        'Networks repeat requests, and a repeat can charge or create twice.',
        '网络会重发请求，重复请求可能导致重复扣款或重复创建。',
      ),
      suggestions: [
        must(
          [
            'answer a request that repeats an idempotency key within 24 hours with the first result, without acting again',
            'Exact; clients must send keys.',
          ],
          ['对 24 小时内幂等键相同的请求返回首次结果，不再次执行', '判定精确，但客户端必须携带幂等键。'],
        ),
        must(
          [
            'reject as a duplicate a request identical to one from the same sender in the last 60 seconds',
            'No client change; may refuse an intended repeat.',
          ],
          ['拒绝同一发送方在 60 秒内的重复请求', '客户端无需改动，但可能误拒有意的重复。'],
        ),
      ],
    },
  ],
}
