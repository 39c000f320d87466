import { InvalidArgumentError } from 'commander';
import { typedNumber, type Measure } from '../../../../core/base/text/typed-number';
import { describeRange, inRange, type NumberRange } from '../../../../core/base/text/wording';

/** A parser for an option whose value is a number in a range. With a `unit`, others of its kind are converted to it. */
export function numberIn(range: NumberRange & Measure): (text: string) => number {
  const wanted = `Give ${describeRange(range)}${range.unit ? ` (${range.unit})` : ''}.`;
  function read(text: string): number {
    // Whatever a script's own language prints as a number is one, such as 0x10.
    if (text.trim() !== '' && !Number.isNaN(Number(text))) return Number(text);
    try {
      return typedNumber(text, range);
    } catch (error) {
      throw new InvalidArgumentError(/\d/.test(text) ? `${(error as Error).message} ${wanted}` : wanted);
    }
  }
  return (text) => {
    const value = read(text);
    if (!inRange(value, range)) throw new InvalidArgumentError(wanted);
    return value;
  };
}
