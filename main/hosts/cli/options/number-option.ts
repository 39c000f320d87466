import { InvalidArgumentError } from 'commander';
import { describeRange, inRange, type NumberRange } from '../../../../core/base/text/wording';

/** A parser for an option whose value is a number in a range. */
export function numberIn(range: NumberRange): (text: string) => number {
  return (text) => {
    const value = text.trim() === '' ? NaN : Number(text);
    if (!inRange(value, range)) throw new InvalidArgumentError(`Give ${describeRange(range)}.`);
    return value;
  };
}
