import type { Source } from '../protocol.js';
import { printableLines, stem } from '../words.js';
import { diffView } from './diff-view.js';
import { byId, fill, h } from './dom.js';
import { converter, viewer } from './engine.js';
import { fileView } from './file-view.js';
import { listenForFiles } from './intake.js';
import { failureBox, show } from './problems.js';
import { showWelcome } from './welcome.js';

/** Ends all work on what was on show, and gives a new place for what comes next. */
function clear(title: string): HTMLElement {
  viewer.cancel();
  converter.cancel();
  const place = h('div', { className: 'stack' });
  fill(byId('view'), [place]);
  fill(byId('notice'), []);
  byId('welcome').hidden = title !== '';
  document.title = printableLines(title ? `${title} · @seq` : '@seq');
  return place;
}

function open(sources: readonly Source[]): void {
  const [first, second] = sources as [Source, Source?];
  const focused = document.activeElement?.id;
  const place = clear(sources.map(({ file }) => file.name).join(' → '));
  void show(place, () => (second ? diffView([first, second], open) : fileView(first, open))).then(() => {
    // A control that rebuilt the view, such as "Read as", gets the focus back.
    const again = focused ? place.querySelector<HTMLElement>(`#${focused}`) : null;
    (again ?? place.querySelector<HTMLElement>('h1, button'))?.focus();
  });
}

/** A browser gives dropped files in no useful order, so their names decide which is old: "old" itself, or else the earlier name. */
function olderFirst(a: File, b: File): number {
  const rank = ({ name }: File): number =>
    Number(/(^|[^a-z])new([^a-z]|$)/i.test(name)) - Number(/(^|[^a-z])old([^a-z]|$)/i.test(name));
  return rank(a) - rank(b) || stem(a.name).localeCompare(stem(b.name), 'en', { numeric: true });
}

function openFiles(files: readonly File[]): void {
  if (files.length <= 2) return open(files.toSorted(olderFirst).map((file) => ({ file })));
  fill(byId('notice'), [
    h('p', { className: 'note error' }, [`Expected one file to view or two to compare, found ${files.length}.`]),
  ]);
  scrollTo(0, 0);
}

listenForFiles(openFiles);
showWelcome((example) => example.load().then(openFiles, (error: unknown) => fill(byId('notice'), [failureBox(error)])));
byId('home').onclick = () => {
  clear('');
  byId('examples-title').focus();
};
