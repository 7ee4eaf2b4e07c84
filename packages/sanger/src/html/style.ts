// Every rule is tied to the report's own class, so that it can stand inside another page.
export const STYLE = `
.seq-verify{--paper:#fff;--ink:#1b1f24;--quiet:#5b6570;--rule:#d9dee4;--panel:#f4f6f8;--good:#00734f;--bad:#b3400a;--unsure:#8a5d00;
max-width:1040px;margin:0 auto;padding:16px 24px 48px;background:var(--paper);color:var(--ink);font:15px/1.45 system-ui,sans-serif;overflow-wrap:anywhere}
@media(prefers-color-scheme:dark){
.seq-verify{--paper:#14181f;--ink:#e8edf2;--quiet:#9aa5b1;--rule:#323a45;--panel:#1c222b;--good:#4fd1a5;--bad:#ff9a6b;--unsure:#f0b429}
.seq-verify .seq-plot{color:var(--ink)}.seq-verify .seq-plot-paper{fill:var(--paper)}}
.seq-verify h1{font-size:22px;margin:8px 0}.seq-verify h2{font-size:18px;margin:28px 0 8px}
.seq-verify dl{display:grid;grid-template-columns:fit-content(40%) 1fr;gap:4px 20px;margin:8px 0;padding:12px 16px;background:var(--panel);border-radius:6px}
.seq-verify dt{font-weight:600}.seq-verify dd{margin:0}
.seq-verify figure{margin:8px 0;overflow-x:auto}.seq-verify svg{display:block;max-width:100%;min-width:640px;height:auto}
.seq-verify article{margin:12px 0;padding:8px 0;border-top:2px solid var(--rule);break-inside:avoid;content-visibility:auto;contain-intrinsic-size:auto 240px}
.seq-verify p{margin:4px 0}.seq-verify summary{cursor:pointer;padding:4px 0}
.seq-verify table{width:100%;border-collapse:collapse}
.seq-verify th,.seq-verify td{padding:4px 16px 4px 0;border-top:1px solid var(--rule);text-align:left;vertical-align:top;overflow-wrap:break-word}
.seq-verify .good{color:var(--good)}.seq-verify .bad{color:var(--bad)}.seq-verify .unsure{color:var(--unsure)}.seq-verify .quiet{color:var(--quiet)}
@media print{.seq-verify article{content-visibility:visible}}
`;

export const PAGE_STYLE = 'body{margin:0;background:#fff}@media(prefers-color-scheme:dark){body{background:#14181f}}';
