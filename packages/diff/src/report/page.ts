// The fixed parts of the HTML report. No text from a file is ever written into them.

export const STYLE = `
:root{color-scheme:light dark;--paper:#fff;--ink:#1b1f24;--quiet:#5b6570;--rule:#d9dee4;--panel:#f4f6f8;--lost:#b3400a;--gained:#00734f;--changed:#8a5d00}
@media(prefers-color-scheme:dark){:root{--paper:#14181f;--ink:#e8edf2;--quiet:#9aa5b1;--rule:#323a45;--panel:#1c222b;--lost:#ff9a6b;--gained:#4fd1a5;--changed:#f0b429}}
body{max-width:1100px;margin:0 auto;padding:16px 24px 64px;background:var(--paper);color:var(--ink);font:15px/1.45 system-ui,sans-serif;overflow-wrap:anywhere}
h1{font-size:22px}h2{font-size:18px;margin:24px 0 8px;font-weight:400}h3{font-size:15px;margin:20px 0 6px}
dl{display:grid;grid-template-columns:max-content 1fr;gap:4px 20px;margin:8px 0;padding:12px 16px;background:var(--panel);border-radius:6px}
dt{font-weight:600}dd{margin:0}
svg{max-width:100%;height:auto}
ul{list-style:none;margin:0;padding:0}li,h2,.title{white-space:pre-wrap}
summary{cursor:pointer;color:var(--quiet);padding:3px 10px}
.row{padding:3px 10px;border-top:1px solid var(--rule)}
.item{padding:5px 10px;border-top:1px solid var(--rule);border-left:3px solid var(--rule);content-visibility:auto;contain-intrinsic-size:auto 56px}
.item[data-status=changed]{border-left-color:#f0b429}.item[data-status=lost]{border-left-color:#d55e00}
.item[data-status=gained]{border-left-color:#009e73}.item[data-status=shifted]{border-left-color:#56b4e9}
.item ul{margin-left:24px;font-size:14px}
.strong{font-weight:600}.quiet{color:var(--quiet)}.lost{color:var(--lost)}.gained{color:var(--gained)}.changed{color:var(--changed)}
form{position:sticky;top:0;z-index:1;display:flex;flex-wrap:wrap;gap:6px 14px;align-items:center;padding:10px 0;background:var(--paper);border-bottom:1px solid var(--rule)}
input[type=search],select{font:inherit;padding:4px 8px;max-width:100%}input[type=search]{flex:1 1 180px}
output{color:var(--quiet)}
[hidden],.brief .swept{display:none!important}
@media print{form{display:none}.item{content-visibility:visible}}
`;

export const SCRIPT = `
const form = document.querySelector('form');
const items = [...document.querySelectorAll('.item')];
const textOf = (item) => (item.searchText ??= [...item.querySelectorAll('.title, li')].map((part) => part.textContent).join(' ').toLowerCase());
function filter() {
  const words = form.elements.words.value.toLowerCase().split(/\\s+/).filter(Boolean);
  const statuses = [...form.querySelectorAll('[name=status]:checked')].map((box) => box.value);
  const type = form.elements.type.value;
  const all = !form.elements.swept || form.elements.swept.checked;
  // A search finds a gene even if all its changes were made across the board, and shows them.
  const full = all || words.length > 0;
  document.body.classList.toggle('brief', !full);
  let shown = 0;
  for (const item of items) {
    const fits = statuses.includes(item.dataset.status) && (!type || item.dataset.types.split(' ').includes(type)) &&
      (full || !item.classList.contains('swept')) && words.every((word) => textOf(item).includes(word));
    item.hidden = !fits;
    shown += fits;
  }
  for (const section of document.querySelectorAll('.items')) {
    const count = section.querySelectorAll('.item:not([hidden])').length;
    section.hidden = count === 0;
    section.querySelector('h3 span').textContent = count.toLocaleString('en');
  }
  for (const part of document.querySelectorAll('.overview')) part.hidden = words.length > 0;
  form.elements.count.value = shown.toLocaleString('en') + ' of ' + items.length.toLocaleString('en');
}
form.addEventListener('input', filter);
form.addEventListener('submit', (event) => event.preventDefault());
form.hidden = false;
filter();
`;
