import { words } from '../finding'
import { anyOf } from '../text/wording'
import { type Area, must } from './topic'

const SERVES_REQUESTS = anyOf('search(?:es)?|endpoints?|dashboards?|feeds?|checkout', '搜[索尋]|查[询詢]|端[点點]')

export const speed: Area = {
  id: 'speed',
  domains: ['performance'],
  signal: anyOf(
    'performan\\w+|latency|fast\\w*|quick\\w*|slow\\w*|snappy|sluggish|laggy|instant\\w*|promptly|timely|delays?|speed\\w*|respon(?:d|ds|sive)|response times?|\\d+ ?(?:ms|s|seconds?)|real[ -]?time|cach\\w+|timeouts?',
    '性能|效能|延[迟遲]|[响響][应應]|快速|[尽盡]快|及[时時]|\\d ?毫?秒|[缓緩]存|[实實][时時]',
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
