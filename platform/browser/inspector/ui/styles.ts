/** The height of a tree row, in CSS pixels. The virtual list depends on it. */
export const ROW_HEIGHT = 24;

/** The `:host` rules use `!important`, because that is the only way to override the page's rules. */
export const STYLES = `
:host { all: initial !important; direction: ltr !important; }
* { box-sizing: border-box; scrollbar-width: thin; scrollbar-color: #434a60 transparent; }
[hidden] { display: none !important; }
:focus-visible { outline: 2px solid var(--accent); outline-offset: -2px; }

.dock {
  --background: #171a23; --raised: #222634; --input: #10121a; --line: #30364a;
  --text: #e4e7f2; --dim: #9ca4bd; --accent: #7cb8ff; --selected: #27406a; --error: #ff9c9c;
  --mono: ui-monospace, SFMono-Regular, Menlo, Consolas, "DejaVu Sans Mono", monospace;
  position: fixed; z-index: 2147483001; display: flex; flex-direction: column; overflow: hidden;
  background: var(--background); color: var(--text); color-scheme: dark; font: 12px/1.4 system-ui, sans-serif;
}
.dock.right { inset: 0 0 0 auto; border-left: 1px solid var(--line); }
.dock.bottom { inset: auto 0 0; border-top: 1px solid var(--line); }
.title { display: flex; flex: none; gap: 8px; align-items: center; height: 32px; padding: 0 2px 0 10px; background: var(--raised); }
.title strong { margin-right: auto; }
.title select { min-width: 0; width: auto; font-family: inherit; text-overflow: ellipsis; }
.bottom .collapse svg { rotate: 90deg; }
.collapsed .collapse svg { scale: -1 1; }
.collapsed .panel, .collapsed select { display: none; }
.collapsed.right .title { flex-direction: column-reverse; justify-content: flex-end; height: 100%; padding: 2px 0; }
.collapsed.right strong { margin: 0; writing-mode: vertical-rl; }

button { padding: 0; border: 0; border-radius: 5px; background: none; color: inherit; font: inherit; cursor: pointer; }
button:hover { background: var(--line); }
button[aria-pressed=true] { background: var(--selected); color: var(--accent); }
button.bounds[aria-pressed=true] { color: #ffd166; }
button.colliders[aria-pressed=true] { color: #5ff2a8; }
.icon { display: grid; flex: none; place-items: center; width: 28px; height: 28px; }
svg { width: 16px; height: 16px; fill: none; stroke: currentColor; stroke-width: 1.6; stroke-linecap: round; stroke-linejoin: round; }
input, select { accent-color: var(--accent); }
input[type=text], input[type=search], select {
  width: 100%; min-width: 0; height: 24px; padding: 0 6px; border: 1px solid var(--line); border-radius: 4px;
  background: var(--input); color: inherit; font: 12px var(--mono);
}
input[type=search] { font-family: inherit; }
::placeholder { color: var(--dim); }
input[aria-invalid=true] { border-color: var(--error); outline-color: var(--error); }

.panel { display: flex; flex: 1; flex-direction: column; min-height: 0; }
.bar { display: flex; flex: none; gap: 2px; align-items: center; padding: 3px 6px; border-bottom: 1px solid var(--line); }
.bar input[type=range] { flex: 1; min-width: 0; height: 24px; margin: 0 6px; }
.clock { min-width: 76px; color: var(--dim); font: 11px/1.2 var(--mono); text-align: right; white-space: pre; }
.bar.wrapping { flex-wrap: wrap; }
[role=tablist], .tools, .overlays { display: flex; min-width: 0; }
[role=tablist] { flex: 100 1 auto; }
.tools { flex: 1 1 auto; gap: 2px; justify-content: flex-end; }
.overlays { gap: 2px; margin-right: auto; }
[role=tablist], .overlays { overflow: auto hidden; }
[role=tab], .overlays button { flex: none; max-width: 160px; height: 28px; padding: 0 10px; overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
.overlays button { border: 1px solid var(--line); }
[role=tab] { color: var(--dim); }
[role=tab][aria-selected=true] { background: var(--raised); color: var(--text); font-weight: 600; }
.status { flex: none; max-height: 30%; margin: 0; padding: 6px 10px; overflow: auto; background: var(--raised); overflow-wrap: anywhere; white-space: pre-line; }
.status:empty { padding: 0; }
.error, .field-error { color: var(--error); }
.note { margin: 0; padding: 10px; color: var(--dim); }

.pages { display: flex; flex: 1; flex-direction: column; min-height: 0; }
.plugin-tab { flex: 1; padding: 10px; overflow: auto; contain: strict; }
.plugin-tab > .error { margin: 0 0 8px; overflow-wrap: anywhere; }
.plugin-tab > .error:empty { margin: 0; }

.entities { display: grid; flex: 1; grid-template: minmax(0, 2fr) minmax(0, 3fr) / minmax(0, 1fr); min-height: 0; }
.bottom .entities { grid-template: minmax(0, 1fr) / minmax(0, 1fr) minmax(0, 1fr); }
.browse { display: flex; flex-direction: column; }
.search { display: flex; gap: 8px; align-items: center; padding: 6px; }
.count:empty { display: none; }
.count { color: var(--dim); font-variant-numeric: tabular-nums; white-space: nowrap; }
.tree { flex: 1; overflow: hidden auto; contain: strict; }
.rows { position: relative; }
.row { position: absolute; inset: 0 0 auto; display: flex; gap: 6px; align-items: center; height: ${ROW_HEIGHT}px; padding-right: 8px; white-space: nowrap; cursor: default; user-select: none; -webkit-user-select: none; }
.row:hover { background: var(--raised); }
.row[aria-selected=true] { background: var(--selected); --dim: #c3cbe0; }
.expander { display: grid; flex: none; place-items: center; width: 18px; height: 100%; margin-right: -6px; }
[aria-expanded] > .expander::before { content: ""; border: 4px solid transparent; border-right: 0; border-left: 6px solid var(--dim); }
[aria-expanded=true] > .expander { rotate: 90deg; }
.name, .parts { overflow: hidden; text-overflow: ellipsis; }
.name { flex: 0 1 auto; }
.single .name { color: #d5b3ff; }
.parts { flex: 1 1 0; color: var(--dim); font-size: 11px; }
.index { color: var(--dim); font: 11px var(--mono); }

.fields { position: relative; overflow: hidden auto; border-top: 1px solid var(--line); }
.bottom .fields { border-top: 0; border-left: 1px solid var(--line); }
.subject { margin: 0; padding: 7px 10px; overflow: hidden; font-size: 13px; font-weight: 600; text-overflow: ellipsis; white-space: nowrap; }
summary { padding: 4px 10px; overflow: hidden; background: var(--raised); font-weight: 600; text-overflow: ellipsis; cursor: pointer; }
details { margin-bottom: 1px; }
.values { display: grid; grid-template-columns: repeat(auto-fill, minmax(145px, 1fr)); gap: 3px 12px; align-items: start; padding: 6px 10px; }
.field { display: grid; grid-template-columns: 64px minmax(0, 1fr); gap: 0 4px; align-items: center; min-height: 24px; }
.field.wide, .field.long { grid-column: 1 / -1; }
.field.long { grid-template-columns: minmax(0, 1fr) minmax(0, 1fr); }
.field input { text-overflow: ellipsis; }
.field label, .object { overflow: hidden; color: var(--dim); text-overflow: ellipsis; white-space: nowrap; }
.object { font-family: var(--mono); }
.control { display: flex; gap: 4px; align-items: center; min-width: 0; }
.control input[type=checkbox] { width: 15px; height: 15px; margin: 0; }
.control input[type=color] { flex: none; width: 26px; height: 24px; padding: 0; border: 0; background: none; }
.field-error:empty { position: absolute; }
.field-error { grid-column: 1 / -1; overflow-wrap: anywhere; }

.timing { flex: 1; padding: 10px; overflow: hidden auto; }
dl { display: grid; grid-template-columns: repeat(auto-fill, minmax(96px, 1fr)); gap: 6px; margin: 0 0 12px; }
dl div { padding: 6px 8px; border-radius: 6px; background: var(--raised); }
dt { color: var(--dim); font-size: 11px; }
dd { margin: 0; font: 13px/1.5 var(--mono); overflow-wrap: anywhere; }
table { width: 100%; border-collapse: collapse; table-layout: fixed; }
th { color: var(--dim); font-weight: normal; text-align: left; }
th, td { padding: 3px 6px; overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
th + th, td + td { width: 72px; text-align: right; }
td + td { font-family: var(--mono); }
td:first-child { background: linear-gradient(90deg, var(--selected) var(--percentage), transparent 0) 0 50% / 100% 80% no-repeat; }
.timing .note { padding: 10px 6px 0; }

.outlines { position: fixed; z-index: 2147483000; pointer-events: none; }
.outlines.picking { pointer-events: auto; cursor: crosshair; touch-action: none; }
`;
