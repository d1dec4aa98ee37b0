import { anyOf } from './wording'

/** A duration in the same sentence settles these. */
export const WANTS_A_TIME = anyOf(
  `fast(?:er|est)?|quick(?:ly|er)?|rapid(?:ly)?|prompt(?= (?:response|deliver|feedback|notif))|promptly|swift(?:ly)?|speed(?:y|ily)
  snappy|brisk(?:ly)?|slow(?:ly)?|sluggish|laggy|instant(?:ly|aneous(?:ly)?)?|(?:near[ -])?real[ -]?time|timely|soon|shortly
  in (?:good|no|due) (?:time|course)|right away|straight away|eventually|well (?:ahead|before|in advance)|ASAP
  (?:without|with (?:no|little)) (?:\\w+ ){0,3}(?:delays?|lag|wait(?:ing)?)|responsive(?! (?:design|layout|and functional))
  frequent(?:ly)?|regular(?:ly| intervals| basis)|routinely|periodic(?:ally)?|(?:every so )?often|occasional(?:ly)?|rarely|seldom
  from time to time|now and then|brief(?:ly)?|(?:short|long|extended|prolonged|limited) (?:time|period|while|delay|notice)s?
  a (?:while|moment)|some time|too long`,
  `快速|迅速|[尽盡][快早]|很快|飞快|及[时時]|[实實即][时時]|瞬[间間]|不久|稍[后後]|[频頻]繁|定期|不定期|[经經]常|偶[尔爾]|[较較][快慢]
  一段[时時][间間]|[长長短][时時][间間]|[过過]久`,
)

/** Any figure in the same sentence settles these. */
export const WANTS_A_FIGURE = anyOf(
  `smooth(?:ly)?|fluid(?:ly)?|efficient(?:ly)?|performant|scalable|lightweight|compact|minimal(?:ly)?|negligible|modest|moderate(?:ly)?
  noticeabl[ey]|perceptibl[ey]|significant(?:ly)?|substantial(?:ly)?|considerabl[ey]|drastic(?:ally)?|dramatic(?:ally)?|greatly
  large|big|small|tiny|huge|massive|vast|enormous|sizeable|lengthy|many|several|numerous|a few|a handful|plenty of|a lot of|lots of
  most (?:users|people|customers|cases|requests|of)|majority|ample|generous|(?:wide|broad) (?:range|variety)|a (?:number|variety) of
  (?:un)?reasonabl[ey]|(?:un)?acceptabl[ey]|tolerable|sufficient(?:ly)?|adequate(?:ly)?|enough|excessive(?:ly)?|undu(?:e|ly)
  (?:very|highly|extremely|fairly|overly|relatively|too|quite|really|blazing(?:ly)?|lightning) [a-z]+|(?:almost|nearly) (?:all|always|never)
  high[ -](?:performance|availability|quality|volume|load|resolution|traffic)|low[ -](?:latency|overhead|cost)
  reliable|reliably(?! (?:identif|detect))|dependabl[ey]|stable(?! (?:id|identifier|key|order|sort|code|name|URL)\\w*)|heavy (?:load|use|traffic)
  affordable|cheap(?:ly)?|inexpensive|cost[ -]effective|up[ -]to[ -]date`,
  `高效|流[畅暢]|[顺順][畅暢滑]|大量|海量|大[规規]模|少量|[许許很][多少]|若干|大多[数數]|大部分|合理|足[够夠]|充[分足]|可接受|[显顯]著|明[显顯]|大幅
  高性能|高可用|高[并並][发發]|高[质品]{1,2}量?|低延[迟遲]|[稳穩]定|可靠|[较較很极過过][长長短大小高低多少]|[轻輕]量|[尽盡]量`,
)

/** These stay a matter of opinion whatever figures stand beside them. */
export const WANTS_CRITERIA = anyOf(
  `intuitive(?:ly)?|(?:\\w+-)?friendly|easy(?:[ -]to[ -]\\w+)?|easier|easily|with ease|(?:effort|pain|friction|seam|flaw)less(?:ly)?|hassle-free
  (?:be|is|are|remain|stay|keep it|and) (?:simple|clear|clean|concise|readable|legible|usable|understandable|secure|safe|natural|tidy|neat|comfortable|short|light|accurate|precise|solid|powerful|effective|professional|fun|quiet|subtle)(?! (?:from|in|by|as|to (?:re|call|run)))
  (?:simple|clear|clean|concise|informative|rich) (?:and \\w+ )?(?:interface|UI|layout|design|look|experience|way|process|workflow|feedback|guidance|(?:error )?messages?)
  (?:feel|look)s? (?:\\w+ly )?(?:natural|right|good|great|professional|native|familiar|light|premium|fresh)|self-explanatory
  straightforward|convenient(?:ly)?|robust(?:ly)?|resilient|bulletproof|rock[ -]solid|foolproof|future-proof|flexible|maintainable
  gracefully|graceful(?! (?:degradation|shutdown))|elegant(?:ly)?|modern|sleek|slick|polished|attractive|appealing|aesthetic\\w*|pleas(?:ant|ing)
  beautiful(?:ly)?|delightful|enjoyable|engaging|nice(?:ly)?|uncluttered|unobtrusive(?:ly)?|annoying|confusing|overwhelming|intrusive|cumbersome|prominent(?:ly)?|eye-catching|obvious|approachable
  (?:good|great|excellent|best|superior|first-class|world-class|top-notch) (?:user )?(?:experience|UX|performance|quality|results?|coverage|usability|support|job)
  appropriate(?:ly)?|suitabl[ey]|proper(?:ly)?|sensibl[ey]|sane|meaningful(?:ly)?|relevant (?:products|results|content|items|information|suggestions)|to the point|high-level|comprehensive|thorough(?:ly)?|helpful|useful|optimal(?:ly)?|satisfactor(?:y|ily)|decent(?:ly)?
  (?:work|perform|scale|handle \\w+)s? well|intelligent(?:ly)?|smart(?:ly)?(?! (?:contract|phone|home|watch|card)\\w*)|securely
  strong (?:password|encryption|security|authentication)s?|state[ -]of[ -]the[ -]art|cutting[ -]edge|best[ -](?:practices?|effort)
  industry[ -](?:standards?|leading)|(?:production|enterprise|bank|military)[ -](?:grade|ready)
  (?:common|popular|typical|usual|major|various) (?:\\w+ )?(?:formats|browsers|devices|platforms|types|providers|languages)
  (?:as|if|when|where) (?:needed|necessary|appropriate|possible|feasible|practical|applicable)|as \\w+ as possible|and so (?:on|forth)|and the like
  (?<!\\([^)]{0,120})etc`,
  `友好|友善|直[观觀]|易用|好用|[顺順]手|易[于於懂]|容易|方便|便捷|[简簡][单單洁潔明便]|清晰|[轻輕][松鬆]|舒适|美[观觀]|漂亮|[优優][雅秀质]|[无無][缝縫]|健[壮壯]
  [灵靈]活|[适適][当當时度]|合[适適]|恰[当當]|妥[善当當]|良好|醒目|最[佳优]|智能地|必要[时時]|酌情|[视視]情[况況]|[尽盡]可能|安全地|人性化|赏心悦目|好看|大方|自然流畅|现代化|主流|等等`,
)
