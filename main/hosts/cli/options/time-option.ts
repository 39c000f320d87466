/** Options that are a time in the piece: seconds, m:ss or a marker's name. */
import type { Command } from 'commander';
import { InputError, within } from '../../../../core/base/input-error';
import { LIMITS } from '../../../../core/base/limits';
import { typedNumber, typedTime, type Edge } from '../../../../core/base/text/typed-number';
import { quoted } from '../../../../core/base/text/wording';
import type { Seconds } from '../../../../core/base/units';
import type { Marker } from '../../../../core/piece/markers';
import { openInput } from '../../../material/pieces/load-input';
import { numberIn } from './number-option';

/** An option's value until the piece has been read. */
class MarkerName {
  constructor(readonly timeAmong: (markers: readonly Marker[], flag: string) => Seconds) {}
}

function isNumber(text: string): boolean {
  try {
    typedNumber(text, { unit: 's' });
    return true;
  } catch {
    return !Number.isNaN(Number(text));
  }
}

export function timeInPiece(edge: Edge, min: Seconds = 0): (text: string) => Seconds | MarkerName {
  const read = numberIn({ min, max: LIMITS.seconds, unit: 's' });
  return (text) => {
    if (isNumber(text)) return read(text);
    return new MarkerName((markers, flag) => {
      if (markers.length > 0) {
        const time = within(flag, () => typedTime(text, markers, edge));
        if (time >= min) return time;
        throw new InputError(`${flag}: ${quoted(text)} is at the very beginning. Give a later time.`);
      }
      try {
        return read(text);
      } catch (error) {
        const complaint = `${(error as Error).message} The input has no markers to name.`;
        throw new InputError(`option '${flag} <s>' argument '${text}' is invalid. ${complaint}`);
      }
    });
  };
}

/** The options, with a time in place of each marker's name. The input is read for it only if there is one. */
export function withMarkedTimes<Options extends object>(options: Options, input: string, madeFor?: string): Options {
  const named = Object.entries(options).filter(
    (entry): entry is [string, MarkerName] => entry[1] instanceof MarkerName,
  );
  if (named.length === 0) return options;
  const markers = (madeFor === undefined ? openInput(input).piece.markers : undefined) ?? [];
  return { ...options, ...Object.fromEntries(named.map(([key, name]) => [key, name.timeAmong(markers, `--${key}`)])) };
}

/** For a command whose first argument is the piece. Its action is then given times alone. */
export function takeMarkerNames(command: Command): Command {
  return command.hook('preAction', () => {
    const options = command.opts();
    Object.assign(options, withMarkedTimes(options, command.args[0], options.madeFor));
  });
}
