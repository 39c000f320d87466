import { markup } from './markup';

/** For paper: A4 or Letter, and a printer without colour. */
export const SHEET_STYLE = markup`
@page { margin: 14mm; }
body { max-width: 180mm; margin: 10mm auto; font: 10pt/1.35 system-ui, sans-serif; color: #000; background: #fff; overflow-wrap: anywhere; }
@media print { body { margin: 0 auto; } }
h1 { margin: 0; font-size: 20pt; }
h2 { margin: 5mm 0 1.5mm; font-size: 11pt; break-after: avoid; }
p { margin: 1.5mm 0; }
.venue { margin: 0; font-size: 14pt; }
.note, figcaption { font-size: 8.5pt; color: #444; }
.facts { display: grid; grid-template-columns: 3fr 2fr; gap: 8mm; }
dl { display: grid; grid-template-columns: max-content 1fr; gap: 0.5mm 4mm; margin: 0; }
dt { color: #444; }
dd { margin: 0; }
.clipped { padding: 2mm 3mm; border: 2px solid; white-space: pre-wrap; }
table { width: 100%; border-collapse: collapse; font-size: 9pt; font-variant-numeric: tabular-nums; }
th, td { padding: 0.5mm 1.5mm; border-bottom: 1px solid #ccc; text-align: right; vertical-align: top; white-space: nowrap; }
thead th { border-color: #000; vertical-align: bottom; }
thead th { white-space: normal; overflow-wrap: normal; word-break: normal; }
th small { font-weight: normal; }
tr, figure { break-inside: avoid; }
.words { text-align: left; white-space: normal; min-width: 18mm; }
.unused { color: #666; }
.drawings.few { display: flex; justify-content: center; gap: 4mm; }
.few figure { flex: 0 1 88mm; }
figure { max-width: 165mm; margin: 0 auto; text-align: center; }
svg text { text-anchor: middle; dominant-baseline: central; }
.guide { fill: none; stroke: #ccc; }
.guide.strong, .leader { stroke: #555; }
.scale { fill: #555; stroke: #fff; stroke-width: 4; paint-order: stroke; font-size: 85%; }
.mark circle, .mark rect, .mark polygon { fill: #fff; stroke: #000; stroke-width: 1.2; }
.mark text { font-weight: 600; }
.mark.high circle { fill: #000; }
.mark.high text { fill: #fff; }
.mark.low circle { fill: #ccc; }
.mark.muted { opacity: 0.35; }
`;
