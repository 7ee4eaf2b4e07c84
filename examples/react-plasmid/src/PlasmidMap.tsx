import type { SeqRecord } from '@seq/core';
import { featureMap } from '@seq/plot';
import { findUniqueCutters } from '@seq/utils';
import { type MouseEvent, type ReactElement, useMemo } from 'react';

interface Props {
  readonly record: SeqRecord;
  readonly selected: number;
  readonly onSelect: (index: number) => void;
}

export function PlasmidMap({ record, selected, onSelect }: Props): ReactElement {
  const cutSites = useMemo(() => (record.residues && record.alphabet !== 'protein' ? findUniqueCutters(record) : []), [record]);
  const svg = useMemo(
    () => featureMap(record, { width: 720, theme: 'light', cutSites, selected: [selected] }),
    [record, cutSites, selected],
  );

  function select({ target }: MouseEvent): void {
    const index = (target as Element).closest('[data-feature]')?.getAttribute('data-feature');
    if (index) onSelect(Number(index));
  }

  // featureMap escapes all text from the file, so its SVG is safe to insert.
  return <div className="map" onClick={select} dangerouslySetInnerHTML={{ __html: svg }} />;
}
