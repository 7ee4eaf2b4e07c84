import type { Feature } from '@seq/core';
import { type ReactElement, useState } from 'react';
import { type Draft, draftOf } from './plasmid';

interface Props {
  /** The feature to change. Without one, the form adds a feature. */
  readonly feature?: Feature;
  readonly onApply: (draft: Draft) => void;
  readonly onRemove: () => void;
}

export function FeatureForm({ feature, onApply, onRemove }: Props): ReactElement {
  const [draft, setDraft] = useState(draftOf(feature));
  const field = (key: keyof Draft, title: string, placeholder?: string): ReactElement => (
    <label>
      {title}
      <input
        required={key !== 'name'}
        placeholder={placeholder}
        value={draft[key]}
        onChange={({ target }) => setDraft({ ...draft, [key]: target.value })}
      />
    </label>
  );
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        onApply(draft);
      }}
    >
      {field('name', 'Name')}
      {field('type', 'Type')}
      {field('location', 'Location', 'complement(10..90)')}
      <button>{feature ? 'Change' : 'Add'}</button>
      {feature && (
        <button type="button" onClick={onRemove}>
          Remove
        </button>
      )}
    </form>
  );
}
