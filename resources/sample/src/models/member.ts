export interface Member {
  id: number
  name: string
  email: string
  home: { lat: number; lon: number }
}
