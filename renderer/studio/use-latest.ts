import { useEffect, useRef, useState } from 'react';
import { reportFailure } from './notices';

interface Answer<Value> {
  value?: Value;
  problem?: string;
}

/**
 * Asks again whenever a part of `key` changes, and not while there is no key. One request is out at a time, so that a
 * drag cannot pile them up, and the last answer stands until the next has come.
 */
export function useLatest<Value>(
  key: readonly unknown[] | undefined,
  ask: (before?: Value) => Promise<Value>,
): Answer<Value> & { isCurrent: boolean } {
  const [last, setLast] = useState<Answer<Value> & { key: readonly unknown[] }>();
  const busy = useRef(false);
  const isCurrent = Boolean(last && key?.every((part, at) => Object.is(part, last.key[at])));
  useEffect(() => {
    if (!key || isCurrent || busy.current) return;
    busy.current = true;
    const keep = (answer: Answer<Value>): void => {
      busy.current = false;
      setLast({ key, ...answer });
    };
    ask(last?.value).then(
      (value) => keep({ value }),
      (error: Error) => keep({ problem: error.message }),
    );
  }, [key, isCurrent, ask, last]);
  return { value: last?.value, problem: last?.problem, isCurrent };
}

/** The same, for a view with no place for a problem: it is shown as a notice, and the last value stays. */
export function useLatestValue<Value>(key: readonly unknown[], ask: () => Promise<Value>): Value | undefined {
  return useLatest<Value | undefined>(key, (before) =>
    ask().catch((error) => {
      reportFailure(error);
      return before;
    }),
  ).value;
}
