import { referencesIn } from '../model/references'
import type { Phase } from '../model/task'

const STORY_WORDS = /(?:user stor(?:y|ies)|用[户戶]故事) ?(?=\d)/gi
const FURTHER_NUMBER = /(?<=\d) ?(?:[,&+]|and) ?(?=\d)/g

/** `User Stories 1 & 3` as `US1/3`, which reads as references. */
export function withStoryIds(text: string): string {
  return text.replace(STORY_WORDS, 'US').replace(FURTHER_NUMBER, '/')
}

/** The stories that a phase's title names, since one phase may serve several. */
export function storiesIn({ title }: Phase): string[] {
  return referencesIn(withStoryIds(title)).filter((id) => /^US-?\d/.test(id))
}
