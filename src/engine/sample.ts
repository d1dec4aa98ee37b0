export async function prepareSample(): Promise<string> {
  throw new Error('The sample project is not available.')
}
