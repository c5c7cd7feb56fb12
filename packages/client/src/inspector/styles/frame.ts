/** Where the panel stands, its bar and tabs, and the form of the server's page. */
export const frameStyles = /* css */ `
.root.fill { height: 100%; min-height: 320px; }
.root.page { position: fixed; inset: 0; }
.root.fill, .drawer { display: grid; }
.panel { container: panel / size; position: relative; display: flex; flex-direction: column; height: 100%; background: var(--ground); }
.drawer, .launcher { position: fixed; z-index: 2147483647; }
.drawer { inset: auto 0 0; border-top: 1px solid var(--line); box-shadow: 0 -8px 32px #0b0e1a1f; }
.handle { position: absolute; inset: -5px 0 auto; height: 9px; cursor: ns-resize; touch-action: none; }
.handle::after { content: ''; position: absolute; top: 2px; left: calc(50% - 20px); width: 40px; height: 5px; border-radius: 3px; background: var(--edge); }
.handle:hover::after { background: var(--accent); }
.launcher {
  right: 16px; bottom: 16px; display: flex; flex-wrap: wrap; align-items: center; gap: 2px 8px; max-width: calc(100vw - 32px);
  padding: 9px 14px; border: 1px solid var(--line); border-radius: 20px; background: var(--ground); box-shadow: 0 4px 16px #0b0e1a33; font-weight: 600;
}
.launcher svg, .brand svg, .space-form svg { color: var(--accent); }
@media print { .root.dock { display: none; } }

.bar { display: flex; align-items: center; gap: 0 20px; padding: 0 8px 0 14px; border-bottom: 1px solid var(--line); background: var(--raised); }
.brand { display: flex; align-items: center; gap: 7px; min-width: 0; }
.name { font-size: 13px; font-weight: 650; }
.where { max-width: 220px; overflow: hidden; color: var(--muted); text-overflow: ellipsis; white-space: nowrap; }
.tabs { display: flex; flex: none; overflow-x: auto; scrollbar-width: none; }
.tab { display: flex; align-items: center; gap: 6px; height: 42px; padding: 0 12px; color: var(--muted); font-weight: 550; }
.tab:hover, .tab[aria-selected=true] { color: var(--text); }
.tab[aria-selected=true] { box-shadow: inset 0 -2px var(--accent); }
.tools { display: flex; align-items: center; gap: 4px; margin-left: auto; }
.tools .status { margin-right: 10px; }
.tool { display: grid; place-items: center; width: 30px; height: 30px; border-radius: 6px; color: var(--muted); }
.tool:hover, .switch:hover { background: var(--sunken); color: var(--text); }
.switch { display: flex; align-items: center; gap: 7px; height: 30px; padding: 0 8px; border-radius: 6px; font-weight: 500; }
.track { width: 28px; height: 16px; padding: 2px; border-radius: 8px; background: var(--edge); }
.track::after { content: ''; display: block; width: 12px; height: 12px; border-radius: 50%; background: var(--ground); }
[aria-checked=true] .track { background: var(--branch); }
[aria-checked=true] .track::after { translate: 12px; }
@media (prefers-reduced-motion: no-preference) { .track::after { transition: translate 0.12s; } }
.notices p { padding: 6px 14px; border-bottom: 1px solid var(--line); background: var(--tone-ground); color: var(--tone); overflow-wrap: anywhere; }
.pane { flex: 1; min-height: 0; }

@container panel (width < 860px) {
  .bar { flex-wrap: wrap; gap: 0 8px; padding: 6px 6px 0 12px; }
  .brand { flex: 1 1 0; }
  .tabs { order: 1; width: calc(100% + 18px); margin: 0 -6px 0 -12px; }
  .tab { flex: 1 0 auto; justify-content: center; gap: 4px; padding: 0 6px; }
}
@container panel (width < 520px) {
  .name { position: absolute; clip-path: inset(50%); }
  .tools .status { margin-right: 2px; }
}
@container panel (width < 350px) {
  .tab { gap: 2px; padding: 0 3px; font-size: 12px; }
}

.welcome { display: grid; place-items: center; height: 100%; padding: 20px; overflow: auto; background: var(--raised); }
.space-form {
  display: grid; gap: 16px; width: min(380px, 100%); padding: 28px; border: 1px solid var(--line); border-radius: 14px;
  background: var(--ground); box-shadow: 0 12px 40px #0b0e1a14; font-size: 14px;
}
.space-form h1 { display: flex; align-items: center; gap: 8px; font-size: 19px; font-weight: 650; }
.space-form svg { width: 22px; height: 22px; }
.space-form label { display: grid; gap: 5px; font-weight: 550; }
.space-form input { min-width: 0; padding: 7px 10px; border: 1px solid var(--edge); border-radius: 6px; font-size: 16px; font-weight: 400; }
.space-form .button { padding: 9px; }
.problem { color: var(--bad); overflow-wrap: anywhere; }
.problem:empty { position: absolute; }
`
