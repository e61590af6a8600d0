/** Everything but the paper is left off the page, and the paper is never on the screen. Paper is white in either theme. */
export const paperStyle = (landscape: boolean): string => `
@media screen { #paper { display: none } }
@media print {
  @page {
    ${landscape ? 'size: landscape;' : ''}
    margin: 16mm 16mm 18mm;
    @top-left { content: '' }
    @bottom-right { content: counter(page) ' / ' counter(pages); font: 8pt sans-serif; color: #555 }
  }
  html:root, html:root body {
    display: block; height: auto; margin: 0; padding: 0 !important; overflow: visible !important;
    background: #fff; color-scheme: light;
  }
  body > :not(#paper) { display: none !important }
}
#paper { color: #111; font-size: 9.5pt; line-height: 1.4; font-variant-numeric: normal; font-feature-settings: normal }
#paper h1 { margin: 0; font-size: 16pt; font-weight: 600 }
#paper h2 { margin: 7mm 0 0; font-size: 10.5pt; font-weight: 600; break-after: avoid }
#paper header { display: flex; justify-content: space-between; align-items: baseline; gap: 10mm }
#paper small, #paper dt { color: #555; font-size: 8.5pt }
#paper dl { display: grid; grid-template-columns: repeat(auto-fill, minmax(40mm, 1fr)); gap: 3mm 5mm; margin: 6mm 0 }
#paper dl > div { break-inside: avoid }
#paper dd { margin: 0; white-space: pre-line; overflow-wrap: anywhere }
#paper table { width: 100%; margin-top: 4mm; border-collapse: collapse; font-size: ${landscape ? 8.5 : 9.5}pt }
#paper tr { break-inside: avoid }
#paper :is(th, td) { padding: ${landscape ? 0.7 : 1.2}mm 2mm; border-bottom: 0.2mm solid #ddd; text-align: left; vertical-align: top }
#paper :is(th, td):first-child { padding-left: 0 }
#paper :is(th, td):last-child { padding-right: 0 }
#paper td[data-long] { overflow-wrap: anywhere }
#paper thead th { border-bottom: 0.3mm solid #111; font-size: 8.5pt; font-weight: 600; vertical-align: bottom }
#paper :is(th, td)[data-align=right] { text-align: right }
#paper td[data-align=right] { white-space: nowrap; font-variant-numeric: tabular-nums }
#paper .totals { break-inside: avoid; break-before: avoid }
#paper .totals :is(th, td) { border: 0; font-weight: 400 }
#paper tbody:first-of-type tr:last-child td { border-bottom-color: #111 }
#paper .totals tr:last-child > * { font-weight: 600 }
`;
