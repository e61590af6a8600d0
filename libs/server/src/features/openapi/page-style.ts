import { Html } from './html.js';

export const PAGE_STYLE = new Html(`<style>
:root { color-scheme: light dark; --page: #f5f4f0; --paper: #fff; --ink: #1c2123; --quiet: #596063; --line: #e2e0d9; --accent: #0b6a6c; --write: #8a5200; --delete: #b3261e }
@media (prefers-color-scheme: dark) {
  :root { --page: #131718; --paper: #1b2022; --ink: #e6e9e9; --quiet: #a3acaf; --line: #2e3537; --accent: #5cc4be; --write: #e6b45e; --delete: #f4948b }
}
body { margin: 0; display: flex; background: var(--page); color: var(--ink); font: 14px/1.5 system-ui, sans-serif }
nav { position: sticky; top: 0; box-sizing: border-box; flex: 0 0 200px; height: 100vh; overflow: auto; padding: 24px 20px; border-right: 1px solid var(--line) }
nav a { display: block; padding: 3px 0; text-decoration: none }
main { flex: 1; min-width: 0; max-width: 940px; padding: 4px 32px 64px }
a { color: var(--accent) }
h2 { margin: 36px 0 10px } h3 { margin: 14px 0 4px; font-size: 13px }
code { font: 13px ui-monospace, monospace; overflow-wrap: anywhere }
small, summary span, td:last-child { color: var(--quiet) }
details { margin-top: -1px; padding: 0 12px; border: 1px solid var(--line); background: var(--paper) }
details[open] { padding-bottom: 12px }
summary { display: flex; gap: 12px; align-items: baseline; padding: 7px 0; cursor: pointer }
summary span { margin-left: auto; text-align: right }
summary b { flex: 0 0 56px; font-size: 12px; color: var(--write) } b.get { color: var(--accent) } b.delete { color: var(--delete) }
p { margin: 6px 0 }
table { width: 100%; border-collapse: collapse; table-layout: fixed }
td { padding: 3px 12px 3px 0; border-top: 1px solid var(--line); vertical-align: top } td:first-child { width: 26% } td:nth-child(2) { width: 28% }
@media (max-width: 700px) { nav, summary span { display: none } main { padding: 4px 12px } }
</style>`);
