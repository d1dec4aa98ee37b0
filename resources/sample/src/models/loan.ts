export interface Loan {
  toolId: number
  /** Days since 1970, both included. */
  firstDay: number
  lastDay: number
  state: 'requested' | 'accepted' | 'declined' | 'returned'
}
