import { arrange } from './arrange'

self.onmessage = ({ data }: MessageEvent<string>) => self.postMessage(arrange(JSON.parse(data)))
