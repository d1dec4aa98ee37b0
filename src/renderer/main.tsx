import './ui/base.css'
import { createRoot } from 'react-dom/client'
import { App } from './shell/app'
import { SHELL_COMMANDS } from './shell/commands'
import { commands } from './shell/contributions'
import { listenForCommands } from './shell/shortcuts'
import { registerCommands } from './store/commands'
import { followEngine } from './store/folder'

registerCommands([...SHELL_COMMANDS, ...commands])
listenForCommands()
followEngine()

const root = document.getElementById('root')
if (root) createRoot(root).render(<App />)
