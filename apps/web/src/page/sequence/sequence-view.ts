import type { CutSite } from '@seq/utils';
import type { Subject } from '../../protocol.js';
import type { Child } from '../dom.js';
import { viewer } from '../engine.js';
import type { Shared } from '../shared-value.js';
import { type Choice, featureOf, partsOf } from './choice.js';
import { Scroller } from './scroller.js';
import { searchBox } from './search-box.js';
import { listenForSelecting } from './selecting.js';
import { selectionBar } from './selection-bar.js';

/** A record's residues with its features and cut sites, under a search box and the selection. */
export async function sequenceView(
  subject: Subject,
  choice: Shared<Choice>,
  cuts?: Shared<readonly CutSite[]>,
): Promise<Child[]> {
  const data = await viewer.call('sequence', subject);
  const scroller = new Scroller(data);
  const bar = selectionBar(data, choice);

  function follow(value: Choice, from?: unknown): void {
    const selected = partsOf(value, data);
    const feature = featureOf(value);
    scroller.setMarks({ selected, feature: data.glyphs[feature ?? -1]?.twin ?? feature });
    // A feature is shown from where it begins, which on the minus strand is its higher end.
    const [first] = selected;
    if (first && from !== scroller) scroller.reveal(first.strand > 0 || feature === undefined ? first.start : first.end);
  }

  choice.watch(follow);
  follow(choice.value);
  cuts?.watch((sites) => scroller.setCuts(sites));
  scroller.setCuts(cuts?.value ?? []);
  listenForSelecting(scroller, choice, data);
  scroller.element.addEventListener('keydown', (event) => {
    if (event.key !== 'c' || !(event.ctrlKey || event.metaKey) || !choice.value) return;
    event.preventDefault();
    void bar.copy('own');
  });
  const search = searchBox(subject, {
    hasBases: data.hasBases,
    onMatches: (matches) => scroller.setMarks({ matches }),
    onStep: (match) => choice.set(match),
  });
  return [search, bar.element, scroller.element];
}
