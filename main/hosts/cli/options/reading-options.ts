import { InvalidArgumentError, Option, type Command } from 'commander';
import { LIMITS } from '../../../../core/base/limits';
import { oneOf } from '../../../../core/base/text/wording';
import {
  ANGLE_UNITS,
  areAxes,
  AZIMUTH_SIDES,
  COLUMN_ROLES,
  LENGTH_UNITS,
  LISTENER_HEIGHTS,
  ROTATIONS,
  SIDES,
  type Axes,
  type ColumnRole,
  type LayoutReading,
} from '../../../../core/space/formats/reading';
import { numberIn } from './number-option';

/** Each field of a reading has the flag `--map-FIELD`. */
export type ReadingOptions = { [Field in keyof LayoutReading as `map${Capitalize<Field>}`]: LayoutReading[Field] };

function words(text: string): string[] {
  return text.toLowerCase().match(/[^,\s]+/g) ?? [];
}

function axes(text: string): Axes {
  const sides = words(text);
  if (sides.length === 2) sides.push('up');
  if (areAxes(sides)) return sides;
  throw new InvalidArgumentError(`Say where x, y and z point, as in front,left,up. Each is ${oneOf(SIDES)}.`);
}

function columns(text: string): ColumnRole[] {
  const roles = words(text) as ColumnRole[];
  if (roles.length > 0 && roles.every((role) => COLUMN_ROLES.includes(role))) return roles;
  throw new InvalidArgumentError(`Name the columns in order, as in channel,x,y,z. Each is ${oneOf(COLUMN_ROLES)}.`);
}

/** As in `17,18` or `48-51`. */
function channels(text: string): number[] {
  const runs = words(text).map((word) => /^(\d+)(?:-(\d+))?$/.exec(word) ?? []);
  const bounds = runs.map(([, first, last = first]) => [Number(first), Number(last)]);
  if (bounds.length === 0 || !bounds.every(([first, last]) => first >= 1 && first <= last && last <= LIMITS.channels)) {
    throw new InvalidArgumentError(`List channels from 1 to ${LIMITS.channels}, as in 17,18 or 48-51.`);
  }
  return bounds.flatMap(([first, last]) => Array.from({ length: last - first + 1 }, (_, step) => first + step));
}

/** The options that say how a venue's file is to be read. */
export function addReadingOptions(command: Command): Command {
  const option = (flags: string, help: string): Option => new Option(flags, help);
  const options = [
    option('--map-mirror', 'swap left and right in the map'),
    option('--map-rotate <degrees>', 'turn the map to the right').argParser(numberIn({ ...ROTATIONS, unit: '°' })),
    option('--map-listener-height <metres>', "the height of the ears above the map's origin").argParser(
      numberIn({ ...LISTENER_HEIGHTS, unit: 'm' }),
    ),
    option('--map-subs <channels>', 'these are subwoofers, such as 17,18 or 48-51').argParser(channels),
    option('--map-entry <name>', 'which layout, of a file that holds several'),
    option('--map-columns <names>', "a table's columns in order, such as channel,x,y,z").argParser(columns),
    option('--map-azimuth <side>', "the side towards which a table's azimuth grows").choices(AZIMUTH_SIDES),
    option('--map-axes <x,y,z>', "where a table's axes point, such as front,left,up").argParser(axes),
    option('--map-units <unit>', "the unit of a table's lengths").choices(LENGTH_UNITS),
    option('--map-angles <unit>', "the unit of a table's angles").choices(ANGLE_UNITS),
    option('--map-first-channel <0|1>', "a table's number for the first output").argParser(
      numberIn({ min: 0, max: 1, integer: true }),
    ),
  ];
  for (const each of options) command.addOption(each.helpGroup("Reading a venue's file:"));
  return command;
}

export function readingOf(options: ReadingOptions): LayoutReading {
  const given = Object.entries(options).filter(([name, value]) => /^map[A-Z]/.test(name) && value !== undefined);
  return Object.fromEntries(given.map(([name, value]) => [name[3].toLowerCase() + name.slice(4), value]));
}
