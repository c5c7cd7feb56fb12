/** Lists, their rows, and the details beside them. */
export const listStyles = /* css */ `
.split { display: grid; grid-template: minmax(0, 1fr) / var(--columns, minmax(300px, 2fr) minmax(0, 3fr)); height: 100%; }
.of-log { --columns: minmax(0, 1fr) clamp(300px, 32%, 520px); }
.of-entities { --columns: clamp(220px, 21%, 340px) minmax(0, 1fr); }
.of-rebases { --columns: clamp(280px, 30%, 420px) minmax(0, 1fr); }
.split.is-empty:not(.of-log, .of-entities) { --columns: minmax(0, 1fr); }
.split.is-empty:not(.of-log, .of-entities) .side { display: none; }
.main, .side { display: flex; flex-direction: column; min-width: 0; }
.main { container: main / inline-size; }
.side { border-left: 1px solid var(--line); background: var(--raised); }
.details, .state { display: flex; flex: 1; flex-direction: column; gap: 14px; min-width: 0; min-height: 0; padding: 14px 16px; overflow: auto; overflow-wrap: anywhere; overscroll-behavior: contain; }
.back { display: none; align-items: center; gap: 4px; padding: 9px 10px; border-bottom: 1px solid var(--line); color: var(--accent); font-weight: 550; }
.empty { display: grid; flex: 1; place-content: center; justify-items: center; gap: 4px; padding: 20px; color: var(--muted); text-align: center; }
.empty svg { width: 32px; height: 32px; margin-bottom: 6px; color: var(--edge); stroke-width: 1; }
.empty strong { color: var(--text); font-size: 14px; font-weight: 600; }

.search { display: flex; align-items: center; gap: 8px; padding: 0 14px; border-bottom: 1px solid var(--line); color: var(--muted); }
.search:focus-within { box-shadow: inset 0 -2px var(--accent); }
.search input { flex: 1; min-width: 0; height: 38px; outline-color: transparent; color: var(--text); text-overflow: ellipsis; }
.summary, .time, .actor, .version, .sequence, .origin { color: var(--muted); font-size: 12px; font-variant-numeric: tabular-nums; white-space: nowrap; }

.list { --row: 32px; flex: 1; min-height: 0; overflow: hidden auto; overflow-anchor: none; overscroll-behavior: contain; }
.canvas { position: relative; }
.row { position: absolute; inset-inline: 0; display: grid; align-items: center; align-content: center; gap: 2px 12px; height: var(--row); padding: 0 14px; contain: strict; cursor: pointer; }
.row > * { min-width: 0; overflow: hidden; text-overflow: ellipsis; white-space: nowrap; pointer-events: none; }
.row:hover { background: var(--raised); }
.row[aria-selected=true] { background: var(--chosen); box-shadow: inset 2px 0 var(--accent); }
.list:focus-visible[aria-activedescendant] { outline: none; }
.list:focus-visible .row[aria-selected=true] { outline: 2px solid var(--accent); outline-offset: -2px; }

.log .row { grid-template-columns: 60px minmax(90px, 130px) minmax(120px, 210px) minmax(120px, 1fr) 76px 72px; padding-left: 8px; }
.sequence, .what, .whose, .tags { display: flex; align-items: center; gap: 6px; }
.sequence { justify-content: end; }
.time { text-align: right; }
.entities .row { display: flex; gap: 8px; }
.entities .entity-name { flex: 1; }
.entities .version { flex: none; }
.outbox, .rebases, .inbox { --row: 56px; }
:is(.outbox, .rebases, .inbox) .row { grid-template-columns: minmax(0, 1fr) fit-content(50%); border-bottom: 1px solid var(--line); }
:is(.outbox, .rebases, .inbox) .row > :is(:nth-child(2), :nth-child(4)) { justify-self: end; }
.tags, .reason { grid-column: 1 / -1; color: var(--muted); }

@container main (width < 680px) {
  .log { --row: 54px; }
  .log .row { grid-template-columns: 60px fit-content(40%) minmax(0, 1fr); column-gap: 10px; border-bottom: 1px solid var(--line); }
  .log .json { grid-area: 2 / 2 / auto / -1; }
  .log .time { grid-area: 2 / 1; font-size: 10px; }
  .log .actor { display: none; }
}
@container panel (width < 720px) {
  .root .split { --columns: minmax(0, 1fr); }
  .split:not(.opened) .side, .split.opened .main { display: none; }
  .side { border-left: 0; }
  .back { display: flex; }
  .entities { --row: 42px; }
}
/* A phone zooms in on a field with smaller text. */
@media (pointer: coarse) { .search input { font-size: 16px; } }
`
