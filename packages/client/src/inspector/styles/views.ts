/** The contents of the details, and the drawing of a chain. */
export const viewStyles = /* css */ `
h2 { display: flex; flex-wrap: wrap; align-items: center; gap: 4px 10px; font-size: 15px; font-weight: 650; }
h2 .command, .card .command { white-space: pre-wrap; font-weight: 650; }
h3, h4 { margin-bottom: 6px; color: var(--muted); font-size: 11px; font-weight: 600; letter-spacing: 0.05em; text-transform: uppercase; }
.facts { display: grid; grid-template-columns: auto minmax(0, 1fr); align-items: baseline; gap: 5px 14px; }
.facts dt { color: var(--muted); white-space: nowrap; }
.events, .changes, .cards { display: grid; grid-template-columns: minmax(0, 1fr); gap: 4px; }
.events li, .changes li, .links, .actions, .card-title { display: flex; flex-wrap: wrap; align-items: center; gap: 2px 8px; }
.byline { margin-top: -10px; }
.actions { row-gap: 8px; }
.actions + div .note { margin-top: 10px; }
.cards { gap: 10px; }
.card { display: grid; grid-template-columns: minmax(0, 1fr); gap: 8px; padding: 10px 12px; border: 1px solid var(--line); border-radius: 8px; background: var(--ground); }
.sides { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(260px, 100%), 1fr)); gap: 8px 14px; }
.sides h4 { margin-bottom: 0; }
.before, .after { padding-left: 10px; border-left: 2px solid var(--bad); }
.after { border-color: var(--good); }
del, ins { padding: 0 5px; border-radius: 4px; background: var(--good-ground); text-decoration: none; }
del { background: var(--bad-ground); }
del .json, del .json span { color: var(--bad); }
ins .json, ins .json span { color: var(--good); }

.of-entities .details { padding: 0; overflow: hidden; }
.entity { container: entity / inline-size; display: flex; flex: 1; flex-direction: column; min-height: 0; }
.timeline { display: flex; align-items: center; gap: 0 18px; min-height: 39px; padding: 0 16px; border-bottom: 1px solid var(--line); background: var(--ground); }
.timeline h2 { flex-wrap: nowrap; min-width: 0; max-width: 35%; font-size: 14px; }
.position { min-width: 112px; font-variant-numeric: tabular-nums; font-weight: 500; text-align: right; white-space: nowrap; }
.halves { display: grid; flex: 1; grid-template: minmax(0, 1fr) / minmax(0, 4fr) minmax(0, 3fr); min-height: 0; }
.drawing { display: flex; flex-direction: column; border-right: 1px solid var(--line); background: var(--ground); }
.remark { padding: 10px 16px; color: var(--muted); }
.remark:empty { display: none; }
.state[aria-busy] { opacity: 0.5; transition: opacity 0s 0.3s; }

input[type=range] {
  --thumb: var(--accent);
  --fork: calc(8px + (100% - 16px) * var(--confirmed));
  flex: 1; min-width: 0; height: 28px; border-radius: 6px; outline-offset: 2px; appearance: none; cursor: pointer;
  background:
    linear-gradient(90deg, var(--accent) var(--fork), transparent 0) center / 100% 4px no-repeat,
    repeating-linear-gradient(90deg, var(--branch) 0 6px, transparent 0 9px) 0 50% / calc(100% - 8px) 2px no-repeat;
}
input[type=range][data-pending] { --thumb: var(--branch); }
input::-webkit-slider-thumb { appearance: none; width: 16px; height: 16px; border: 4px solid var(--thumb); border-radius: 50%; background: var(--ground); }
input::-moz-range-thumb { width: 8px; height: 8px; border: 4px solid var(--thumb); border-radius: 50%; background: var(--ground); }

.chain { --row: 36px; }
.chain .row { grid-template-columns: 40px minmax(26px, auto) fit-content(35%) minmax(0, 1fr) fit-content(28%); gap: 0 10px; }
.row > .node { --x: 8px; --stroke: 2px solid var(--accent); position: relative; height: var(--row); overflow: visible; }
.row > .node[data-pending] { --x: 30px; --stroke: 2px dashed var(--branch); }
.node::before { content: ''; position: absolute; inset: 0 auto 0 calc(var(--x) - 1px); border-left: var(--stroke); }
.node[data-top]::before { top: 50%; }
.node[data-first]::before { bottom: 50%; }
.node[data-fork]::after {
  content: ''; position: absolute; inset: 0 auto calc(50% - 1px) 8px; width: 21px;
  border: solid var(--branch); border-style: dashed; border-width: 0 2px 2px 0; border-radius: 0 0 16px;
}
.dot { position: absolute; z-index: 1; top: calc(50% - 6px); left: calc(var(--x) - 6px); width: 12px; height: 12px; border-radius: 50%; background: var(--accent); }
[data-pending] .dot { border: 2px solid var(--branch); background: var(--ground); }
[aria-selected=true] .dot { box-shadow: 0 0 0 2px var(--chosen), 0 0 0 4px var(--accent); }
[aria-selected=true] [data-pending] .dot { box-shadow: 0 0 0 2px var(--chosen), 0 0 0 4px var(--branch); }

@container entity (width < 680px) {
  .timeline { flex-wrap: wrap; padding-block: 8px 4px; }
  .timeline h2 { flex: 1; max-width: none; }
  .timeline input { order: 1; flex-basis: 100%; }
  .halves { grid-template: minmax(0, 1fr) minmax(0, 1fr) / minmax(0, 1fr); }
  .drawing { border-right: 0; border-bottom: 1px solid var(--line); }
  .chain .row { gap: 0 6px; }
  .chain .origin { display: none; }
}
`
