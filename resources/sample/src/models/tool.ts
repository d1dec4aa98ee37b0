export interface Tool {
  id: number
  ownerId: number
  name: string
  category: string
}
