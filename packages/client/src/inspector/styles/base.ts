/** Isolation, colours and the small parts. Lengths are in pixels, because the page decides what a rem is. */
export const baseStyles = /* css */ `
/* Only an important rule in here beats an important one of the page. */
:host { all: initial !important; display: contents !important; }
:host::before, :host::after { content: none !important; }

.root {
  color-scheme: light dark;
  --ground: light-dark(#ffffff, #16181f);
  --raised: light-dark(#f7f8fa, #1c1f28);
  --sunken: light-dark(#eff1f5, #252935);
  --line: light-dark(#e2e5ec, #2d3240);
  --edge: light-dark(#868da0, #70788e);
  --text: light-dark(#1b1e27, #e6e8ef);
  --muted: light-dark(#596073, #a0a7ba);
  --accent: light-dark(#4645d2, #a5a9ff);
  --chosen: light-dark(#eceeff, #272b4a);
  --good: light-dark(#08704c, #62d6a4);
  --good-ground: light-dark(#e2f6ec, #15322a);
  --pending: light-dark(#854d00, #f3bd62);
  --pending-ground: light-dark(#fdf0d5, #392d17);
  --branch: light-dark(#cf8200, #f3bd62);
  --bad: light-dark(#b02335, #ff9ca6);
  --bad-ground: light-dark(#fde9eb, #3e2027);
  --mono: 12px/1.6 ui-monospace, 'SF Mono', 'Cascadia Mono', Menlo, Consolas, 'DejaVu Sans Mono', monospace;
  color: var(--text);
  font: 13px/1.45 Inter, system-ui, sans-serif;
  text-size-adjust: 100%;
  scrollbar-color: var(--edge) transparent;
}
.root[data-theme=light] { color-scheme: light; }
.root[data-theme=dark] { color-scheme: dark; }
[data-tone] { --tone: var(--muted); --tone-ground: var(--sunken); }
[data-tone=good] { --tone: var(--good); --tone-ground: var(--good-ground); }
[data-tone=pending] { --tone: var(--pending); --tone-ground: var(--pending-ground); }
[data-tone=bad] { --tone: var(--bad); --tone-ground: var(--bad-ground); }

* { box-sizing: border-box; scrollbar-width: thin; }
[hidden] { display: none !important; }
h1, h2, h3, h4, p, ul, dl, dd, pre { margin: 0; }
ul { padding: 0; list-style: none; }
code, pre { font: var(--mono); }
svg { flex: none; width: 16px; height: 16px; fill: none; stroke: currentColor; stroke-width: 1.5; stroke-linecap: round; stroke-linejoin: round; }
button, input { margin: 0; padding: 0; border: 0; background: none; color: inherit; font: inherit; }
button { cursor: pointer; }
::placeholder { color: var(--muted); opacity: 1; }
:focus-visible { outline: 2px solid var(--accent); outline-offset: -2px; }
.muted { color: var(--muted); font-weight: 400; }

.button { padding: 4px 12px; border: 1px solid var(--edge); border-radius: 6px; background: var(--ground); font-weight: 500; white-space: nowrap; }
.button:hover { background: var(--sunken); }
.button.primary { border-color: transparent; background: var(--accent); color: var(--ground); outline-offset: 2px; }
.link { min-height: 24px; color: var(--accent); text-align: left; outline-offset: 1px; border-radius: 3px; }
.link .entity-name { white-space: normal; overflow-wrap: anywhere; }
.link .muted { color: inherit; }
.link:hover { text-decoration: underline; }

.tag, .badge, .event-name { flex: none; max-width: 100%; overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
.tag, .badge { padding: 1px 7px; border-radius: 9px; background: var(--tone-ground); color: var(--tone); font-size: 11px; font-weight: 600; }
.badge:empty { display: none; }
.event-name {
  padding: 1px 7px; border-radius: 5px; font-size: 12px; font-weight: 550;
  box-shadow: inset 0 0 0 1px oklch(0.6 0.1 var(--hue) / 0.16);
  background: light-dark(oklch(0.955 0.028 var(--hue)), oklch(0.31 0.05 var(--hue)));
  color: light-dark(oklch(0.41 0.1 var(--hue)), oklch(0.87 0.08 var(--hue)));
}
.entity-name, .command { min-width: 0; overflow: hidden; text-overflow: ellipsis; white-space: pre; font-weight: 550; }
.note { padding: 8px 12px; border-radius: 6px; background: var(--tone-ground); color: var(--tone); overflow-wrap: anywhere; }
.status { display: flex; align-items: center; gap: 6px; color: var(--tone); font-weight: 500; white-space: nowrap; }
.status::before { content: ''; width: 7px; height: 7px; border-radius: 50%; background: currentColor; }

.json { color: var(--muted); white-space: pre-wrap; overflow-wrap: anywhere; }
.json span { unicode-bidi: isolate; }
.json-string { color: light-dark(#0a6847, #8fdcb4); }
.json-literal { color: light-dark(#2b4fc7, #9dbcff); }
pre.json { padding: 8px 12px; border: 1px solid var(--line); border-radius: 6px; background: var(--ground); }
pre.json .json-key { color: var(--text); }
pre.json + .button { margin-top: 8px; }

@media (forced-colors: active) {
  [aria-selected=true] { outline: 2px solid Highlight; outline-offset: -2px; }
  .track, .node, .dot, input[type=range] { forced-color-adjust: none; }
}
`
