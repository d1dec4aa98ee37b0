/** A place in the opened folder: a relative path with `/`, and a line counted from 1. */
export interface Source {
  file: string
  line: number
}

/** A run of lines, `endLine` included, with its text. */
export interface Passage extends Source {
  endLine: number
  text: string
}
