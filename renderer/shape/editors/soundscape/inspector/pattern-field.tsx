import { useId, useState, type KeyboardEvent, type ReactElement } from 'react';
import { createRandom } from '../../../../../core/base/random/random';
import type { Vocabulary } from '../../../../../core/generators/kits/patterns/faults';
import { parsePattern, PatternError, spellPattern } from '../../../../../core/generators/kits/patterns/notation';
import type { Pattern } from '../../../../../core/generators/kits/patterns/pattern';
import { streamOf } from '../../../../../core/generators/kits/patterns/stream';

interface PatternFieldProps {
  label: string;
  help: string;
  value: Pattern | undefined;
  vocabulary: Vocabulary;
  /** What an empty field means. Without it, the field may not be empty. */
  placeholder?: string;
  onChange(pattern: Pattern | undefined): void;
}

const SHOWN_VALUES = 8;

function example(pattern: Pattern): string {
  const stream = streamOf(pattern, createRandom(1));
  const values = Array.from({ length: SHOWN_VALUES + 1 }, stream).flatMap((value) => value ?? []);
  const shown = values
    .slice(0, SHOWN_VALUES)
    .map((value) => (typeof value === 'number' ? +value.toPrecision(3) : value));
  return `For example: ${shown.join(', ')}${values.length > SHOWN_VALUES ? ' …' : ''}`;
}

/** A pattern is checked as it is typed, and taken on Enter or on leaving. Faulty text stays until it is mended or Escaped. */
export function PatternField({
  label,
  help,
  value,
  vocabulary,
  placeholder,
  onChange,
}: PatternFieldProps): ReactElement {
  const [typed, setTyped] = useState<string>();
  const noteId = useId();
  const stored = value === undefined ? '' : spellPattern(value);
  let pattern: Pattern | undefined;
  let fault: PatternError | undefined;
  try {
    if (typed !== undefined && (typed.trim() !== '' || placeholder === undefined))
      pattern = parsePattern(typed, vocabulary);
  } catch (error) {
    if (!(error instanceof PatternError)) throw error;
    fault = error;
  }

  function commit(): void {
    if (typed === undefined || fault) return;
    if (typed !== stored) onChange(pattern);
    setTyped(undefined);
  }

  function onKeyDown(event: KeyboardEvent<HTMLTextAreaElement>): void {
    if (event.key === 'Enter' && fault) event.currentTarget.setSelectionRange(fault.span.start, fault.span.end);
    else if (event.key === 'Enter') commit();
    else if (event.key === 'Escape' && typed !== undefined) setTyped(undefined);
    else return;
    event.preventDefault();
  }

  return (
    <div className="scape-row pattern" title={help}>
      <span>{label}</span>
      <textarea
        className="field"
        aria-label={label}
        aria-invalid={fault !== undefined}
        aria-describedby={noteId}
        rows={1}
        spellCheck={false}
        {...{ placeholder, onKeyDown }}
        value={typed ?? stored}
        onChange={({ target }) => setTyped(target.value)}
        onBlur={commit}
      />
      {fault && typed !== undefined && (
        <p id={noteId} role="alert" className="pattern-fault">
          <code>
            {typed.slice(0, fault.span.start)}
            <mark>{typed.slice(fault.span.start, fault.span.end) || ' '}</mark>
            {typed.slice(fault.span.end)}
          </code>
          {fault.reason[0].toUpperCase() + fault.reason.slice(1)}
        </p>
      )}
      {pattern !== undefined && (
        <p id={noteId} className="dim">
          {example(pattern)}
        </p>
      )}
    </div>
  );
}
