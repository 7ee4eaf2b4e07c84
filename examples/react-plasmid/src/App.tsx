import type { SeqRecord, WarningOptions } from '@seq/core';
import { type SeqVizData, toSeqViz } from '@seq/plot';
import { type ReactElement, useMemo, useState } from 'react';
import { SeqViz } from 'seqviz';
import { FeatureForm } from './FeatureForm';
import { open, save, withFeature, withoutFeature } from './plasmid';
import { PlasmidMap } from './PlasmidMap';

export function App(): ReactElement {
  // Records are immutable, so each edit gives a new one and React sees the change.
  const [record, setRecord] = useState<SeqRecord>();
  // One past the last feature stands for a new one.
  const [selected, setSelected] = useState(0);
  const [version, setVersion] = useState(0);
  const [messages, setMessages] = useState<string[]>([]);
  const bases = useMemo(() => record && toSeqViz(record), [record]);

  /** Runs a step, and shows its warnings or its error. */
  async function attempt(step: (options: WarningOptions) => unknown): Promise<void> {
    const found: string[] = [];
    try {
      await step({ onWarning: ({ message }) => found.push(message) });
    } catch (error) {
      found.push((error as Error).message);
    }
    setMessages(found);
  }

  function show(next: SeqRecord, index: number = next.features.length): void {
    setRecord(next);
    setSelected(index);
    setVersion(version + 1);
  }

  /** SeqViz tells which annotation was clicked by its name and its ends. */
  function selectIn(
    { annotations, primers }: SeqVizData,
    { name, start, end }: { name?: string; start?: number; end?: number },
  ): void {
    const clicked = [...annotations, ...primers].find(
      (each) => each.name === name && (each.start === start || each.start === end),
    );
    if (clicked) setSelected(clicked.featureIndex);
  }

  function choose(file: File | undefined): void {
    if (file) void attempt(async (options) => show(await open(file, options)));
  }

  return (
    <>
      <header>
        <label>
          GenBank or SnapGene file
          <input type="file" onChange={({ target }) => choose(target.files?.[0])} />
        </label>
        {record && <button onClick={() => setSelected(record.features.length)}>New feature</button>}
        {record && <button onClick={() => attempt((options) => save(record, options))}>Save as GenBank</button>}
      </header>
      {messages.map((message, index) => (
        <p role="alert" key={index}>
          {message}
        </p>
      ))}
      {record && bases && (
        <>
          <FeatureForm
            key={`${version} ${selected}`}
            feature={record.features[selected]}
            onApply={(draft) => attempt((options) => show(withFeature(record, selected, draft, options), selected))}
            onRemove={() => show(withoutFeature(record, selected))}
          />
          <main>
            <PlasmidMap record={record} selected={selected} onSelect={setSelected} />
            <div className="bases">
              <SeqViz {...bases} viewer="linear" disableExternalFonts onSelection={(selection) => selectIn(bases, selection)} />
            </div>
          </main>
        </>
      )}
    </>
  );
}
