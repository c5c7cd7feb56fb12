// Mounts each example of docs/frameworks.md. The test copies it next to them.
import { createElement } from 'react'
import { createRoot } from 'react-dom/client'
import { mount } from 'svelte'
import { fromStore, writable } from 'svelte/store'
import { createApp, h, ref } from 'vue'
import SvelteAccount from './account.svelte'
import { showAccount } from './dom-account.ts'
import { openBank } from './open-bank.ts'
import { App } from './react-app.tsx'
import { Account } from './vue-account.ts'

const add = (tag) => document.body.appendChild(document.createElement(tag))
const store = await openBank('ana')
const [svelteId, vueId] = [fromStore(writable('joint')), ref('joint')]

createRoot(add('div')).render(createElement(App, { user: 'ana' }))
mount(SvelteAccount, {
  target: add('div'),
  props: {
    store,
    get id() {
      return svelteId.current
    },
  },
})
createApp(() => h(Account, { store, id: vueId.value })).mount(add('div'))
showAccount(add('button'), store, 'joint')

window.choose = (id) => {
  svelteId.current = id
  vueId.value = id
}
