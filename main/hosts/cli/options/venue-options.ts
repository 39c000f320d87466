/** `--with`, which gives one venue of a delivery its own value of an option. */
import { Command, CommanderError, type Option } from 'commander';
import { InputError } from '../../../../core/base/input-error';
import { likelyMeant, oneOf, quoted } from '../../../../core/base/text/wording';
import { addLayoutOptions, type LayoutOptions } from './layout-options';
import { addRenderOptions, type RenderOptions } from './render-options';

export type VenueOptions = LayoutOptions & Omit<RenderOptions, 'output'> & { name?: string };

/** Options of the whole job, which no venue has its own of. */
const SHARED = ['layout', 'threads'];
const SWITCH: Partial<Record<string, boolean>> = {
  yes: true,
  true: true,
  on: true,
  no: false,
  false: false,
  off: false,
};

/** The same declarations as the command's own, so that an option is checked alike in both places. */
function venueCommand(): Command {
  return addRenderOptions(addLayoutOptions(new Command()))
    .option('--name <name>')
    .exitOverride()
    .configureOutput({ outputError: () => undefined });
}

const keyOf = (option: Option): string => option.name().replace(/^no-/, '');

function unknownKey(key: string, keys: string[]): InputError {
  const meant = likelyMeant(key, keys);
  const remedy = meant ? `Did you mean ${meant}?` : `Use ${oneOf(keys)}, as in --with method=hoa,bits=16.`;
  return new InputError(`${quoted(key)} is not an option that a venue can have for itself. ${remedy}`);
}

function readSetting(setting: string): [field: string, value: unknown] {
  const command = venueCommand();
  const options = command.options.filter((option) => !SHARED.includes(option.name()));
  const [, denied, key, value] = /^\s*-*(no-)?([^=\s]*)\s*(?:[=\s]\s*([^]*))?$/.exec(setting) ?? [];
  const option = options.find((each) => keyOf(each) === key);
  if (!option) throw unknownKey(key, [...new Set(options.map(keyOf))]);
  const field = option.attributeName();
  // An option that takes a value is turned off by having none.
  if (denied && !value) return [field, option.required ? command.getOptionValue(field) : false];
  if (!option.required && !option.optional) {
    const on = SWITCH[(value || 'yes').trim().toLowerCase()];
    if (typeof on !== 'boolean') throw new InputError(`${key} is either on or off. Give ${key} or no-${key}.`);
    return [field, on];
  }
  if (option.required && !value) throw new InputError(`${key} needs a value. Give it as ${key}=VALUE.`);
  try {
    command.parseOptions([value ? `--${key}=${value}` : `--${key}`]);
  } catch (error) {
    throw error instanceof CommanderError ? new InputError(error.message.replace(/^error: /, '')) : error;
  }
  return [field, command.getOptionValue(field)];
}

/** Settings are parted by commas, or written as flags. A value may hold commas, unless a setting seems to follow one. */
export function ownOptions(text: string): Partial<VenueOptions> {
  const keys = venueCommand().options.map(keyOf).join('|');
  const beginsSetting = new RegExp(`^\\s*(?:[\\w-]+=|--|(?:no-)?(?:${keys})\\s*$)`);
  const settings: string[] = [];
  for (const part of text.split(/,|\s+(?=--\w)/)) {
    const continues = settings.at(-1)?.trim().match(/[=\s]/) && !beginsSetting.test(part);
    settings.push(continues ? `${settings.pop()},${part}` : part);
  }
  return Object.fromEntries(settings.map(readSetting));
}
