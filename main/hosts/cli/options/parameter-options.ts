import { InvalidArgumentError, Option, type Command } from 'commander';
import type { Parameter } from '../../../../core/base/parameters/parameters';
import { parameterSchema } from '../../../../core/base/parameters/schema';
import { checked } from '../../../../core/base/stored-document';
import { numberIn } from './number-option';

const UNIT_WORDS: Partial<Record<string, string>> = { '': 'n', '°': 'degrees', '°/s': 'degrees', '×': 'factor' };

export function flagOf(name: string): string {
  return `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

function parameterOption(name: string, parameter: Parameter): Option {
  const flag = flagOf(name);
  const help = parameter.help.replace(/^./, (letter) => letter.toLowerCase()).replace(/\.$/, '');
  if (parameter.kind === 'switch') return new Option(flag, help);
  const word =
    parameter.kind === 'number' ? (UNIT_WORDS[parameter.unit] ?? parameter.unit.toLowerCase()) : parameter.kind;
  const option = new Option(
    `${flag} <${word}>`,
    'optional' in parameter ? help : `${help} (default: ${parameter.default})`,
  );
  if (parameter.kind === 'choice') return option.choices(parameter.options);
  if (parameter.kind === 'number') {
    if (!parameter.options) return option.argParser(numberIn(parameter));
    option.choices(parameter.options.map(String));
  }
  return option.argParser((text) => {
    try {
      return checked(parameterSchema(parameter), parameter.kind === 'number' ? Number(text) : text);
    } catch (error) {
      throw new InvalidArgumentError((error as Error).message.replace(/^./, (letter) => letter.toUpperCase()));
    }
  });
}

/** A flag for each parameter: `toRule` is `--to-rule`. One that is not given stays undefined, for the schema to fill in. */
export function parameterOptions<Name extends string>(
  table: Record<Name, Parameter>,
  except: NoInfer<Name>[] = [],
): Option[] {
  const names = (Object.keys(table) as Name[]).filter((name) => !except.includes(name));
  return names.map((name) => parameterOption(name, table[name]));
}

export function addGroup(command: Command, heading: string, options: Option[]): Command {
  for (const option of options) command.addOption(option.helpGroup(heading));
  return command;
}
