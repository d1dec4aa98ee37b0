import { cacheCompiledCode } from './code-cache'

cacheCompiledCode(__dirname, process.argv.slice(2).find((argument) => /^[a-z][a-z-]*$/.test(argument)) ?? '')
void import('./program')
