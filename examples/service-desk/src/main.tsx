import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { App } from './app.tsx'
import './styles/theme.css'
import './styles/controls.css'
import './styles/page.css'
import './styles/device.css'
import './styles/inbox.css'
import './styles/lists.css'
import './styles/dashboard.css'

createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <App />
  </StrictMode>,
)
