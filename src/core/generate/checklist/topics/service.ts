import { words } from '../finding'
import { anyOf } from '../text/wording'
import { type Area, must } from './topic'

const OFFERS_API = anyOf(
  'endpoints?|REST(?:ful)?|GraphQL|(?:public|HTTP|an) API|webhooks?',
  '端[点點]|(?:对外|开放|HTTP ?).{0,4}(?:接口|API)',
)

export const contracts: Area = {
  id: 'contracts',
  domains: ['api'],
  signal: anyOf(
    'APIs?|endpoints?|REST(?:ful)?|GraphQL|webhooks?|requests?|responses?|HTTP|payloads?|clients?',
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

const SERVES_REQUESTS = anyOf('search(?:es)?|endpoints?|dashboards?|feeds?|checkout', '搜[索尋]|查[询詢]|端[点點]')

export const speed: Area = {
  id: 'speed',
  domains: ['performance'],
  signal: anyOf(
    'performan\\w+|latency|fast\\w*|quick\\w*|slow\\w*|respon(?:d|ds|sive)|response times?|\\d+ ?(?:ms|s|seconds?)|real[ -]?time|cach\\w+|timeouts?',
    '性能|效能|延[迟遲]|[响響][应應]|快速|\\d ?毫?秒|[缓緩]存|[实實][时時]',
  ),
  isQuality: true,
  topics: [
    {
      what: words('a response time to meet', '响应时间目标'),
      applies: SERVES_REQUESTS,
      covered: anyOf(
        '[\\d.]+[ -]?(?:ms|s|secs?|(?:milli)?seconds?)|(?:one|two|three|five|ten|a) seconds?|(?:latency|response time) (?:targets?|requirements?|thresholds?)',
        '\\d ?毫?秒',
      ),
      asked: anyOf('response times?|latency', '[响響][应應][时時][间間]'),
      risk: 6,
      why: words(
        'With no target, "too slow" is settled by argument after release.',
        '没有目标，“太慢”只能在发布后靠争论来判定。',
      ),
      suggestions: [
        must(
          ['answer 95% of requests within 1 second', 'Usually met without special design.'],
          ['在 1 秒内响应 95% 的请求', '通常无需特殊设计即可达到。'],
        ),
        must(
          ['answer 99% of requests within 200 ms', 'Feels immediate; likely needs caches and indexes.'],
          ['在 200 毫秒内响应 99% 的请求', '几乎无感知，但很可能需要缓存和索引。'],
        ),
      ],
    },
    {
      what: words('how stale cached data may be', '缓存数据的有效期'),
      applies: anyOf('cach(?:e|es|ed|ing)', '[缓緩]存|快取'),
      covered: anyOf('TTL|stale\\w*|invalidat\\w+|expir\\w+|evict\\w*|refresh\\w*', '[过過]期|失效|有效期|刷新'),
      asked: anyOf('caching|cache (?:invalidation|expir\\w+)', '[缓緩]存|快取'),
      risk: 5,
      why: words(
        'A cache with no rule shows old data for an unknown time.',
        '没有规则的缓存会在不确定的时间内显示旧数据。',
      ),
      suggestions: [
        must(
          ['let cached data expire after 5 minutes', 'Simple; data can be that old.'],
          ['使缓存数据在 5 分钟后过期', '实现简单，但数据可能滞后。'],
        ),
        must(
          ['invalidate cached data whenever its source changes', 'Never stale; every writer must take part.'],
          ['在数据源变化时使对应缓存失效', '不会滞后，但所有写入方都需配合。'],
        ),
      ],
    },
  ],
}

export const load: Area = {
  id: 'load',
  domains: ['performance', 'api'],
  signal: anyOf(
    'concurren\\w+|simultaneous\\w*|scal(?:e|es|able|ability)|throughput|capacity|load|peak|memory|uptime|availability|paginat\\w+|bulk|large',
    '[并並][发發]|吞吐|容量|[负負][载載]|分[页頁]|批量|大量',
  ),
  isQuality: true,
  topics: [
    {
      what: words('how many people or requests it must serve at once', '需要同时承载的用户数或请求量'),
      applies: anyOf(
        'endpoints?|web (?:app|application|site)|sign[ -]?up|log[ -]?in|customers|multi-user',
        '端[点點]|[网網]站|登[录錄入]',
      ),
      covered: anyOf(
        'concurren\\w+|simultaneous\\w*|throughput|(?:requests|transactions) per|\\d[\\d,]*k?\\+? (?:\\w+ )?users|single[ -]user|peak',
        '[并並][发發]|吞吐|同[时時]在[线線]|峰值',
      ),
      asked: anyOf('concurrent users|scalability|expected load', '[并並][发發]用[户戶]'),
      risk: 5,
      why: words('The expected load decides the architecture.', '预期负载决定系统架构。'),
      suggestions: [
        must(
          ['meet its response times with 100 concurrent users', 'Fits one server; growth may need rework.'],
          ['在 100 个并发用户下满足响应时间要求', '单台服务器即可，但增长后可能需要返工。'],
        ),
        must(
          ['meet its response times with 10,000 concurrent users', 'Room to grow; costs more to build and run.'],
          ['在 10,000 个并发用户下满足响应时间要求', '留有增长空间，但建设和运行成本更高。'],
        ),
      ],
    },
    {
      what: words('how long lists are paged or limited', '长列表的分页或数量限制'),
      applies: anyOf(
        '(?:list|view|display|return|show)s? all|search results?|(?:a|the) list of',
        '(?:列出|[显顯]示|返回)所有|搜[索尋][结結]果',
      ),
      covered: anyOf(
        'paginat\\w+|pag(?:ed|ing)|pages of|per page|infinite scroll|load more|virtuali[sz]\\w+|(?:first|top|last|latest|most recent|at most) \\d+',
        '分[页頁]|每[页頁]|最多.{0,4}\\d',
      ),
      asked: anyOf('pagination', '分[页頁]'),
      risk: 4,
      why: words(
        'A list with no bound gets slower for as long as the data grows.',
        '没有上限的列表会随数据增长而不断变慢。',
      ),
      suggestions: [
        must(
          ['return lists in pages of 50 entries, in a stable order', 'Reaches everything; callers must page.'],
          ['以固定顺序分页返回列表，每页 50 条', '可访问全部数据，但调用方需要翻页。'],
        ),
        must(
          ['show at most 200 entries of a list, and say when there are more', 'Simplest; the rest needs a filter.'],
          ['在列表中最多显示 200 条，并在还有更多时给出提示', '最简单，但其余数据需靠筛选。'],
        ),
      ],
    },
  ],
}
