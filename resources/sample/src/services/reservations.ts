import type { Loan } from '../models/loan.js'

export function canReserve(wanted: Loan, loans: Loan[]): boolean {
  const days = wanted.lastDay - wanted.firstDay + 1
  const overlaps = (loan: Loan) => loan.firstDay <= wanted.lastDay && wanted.firstDay <= loan.lastDay
  return days >= 1 && days <= 14 && !loans.some((loan) => loan.state === 'accepted' && overlaps(loan))
}
