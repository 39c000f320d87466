/** Makes a generator's reference page from its declaration. */
import { listParameters, type Parameter, type ParameterGroup } from '../../core/base/parameters/parameters';
import { CHANNEL_NAMES } from '../../core/generators/exploration/parameters';
import type { GeneratorDefinition } from '../../core/generators/generator';
import { SHAPES } from '../../core/generators/kits/locus/curves';
import { ZONES_PARAMETERS, type DimensionParameters } from '../../core/generators/kits/locus/declarations';
import { TIME } from '../../core/generators/kits/locus/function-generator';
import type { DescriptorParameters } from '../../core/generators/morphgun/parameters';

const code = (value: unknown): string => `\`${String(value)}\``;

/** Padded as Prettier pads it, so that formatting the docs changes nothing. */
function table(header: string[], rows: string[][]): string {
  const widths = header.map((_, column) => Math.max(3, ...[header, ...rows].map((row) => row[column].length)));
  return [header, widths.map((width) => '-'.repeat(width)), ...rows]
    .map((row) => `| ${row.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`)
    .join('\n');
}

function values(parameter: Parameter): string {
  switch (parameter.kind) {
    case 'number': {
      const { min, max, unit } = parameter;
      return `${min === -max ? `±${max}` : `${min} to ${max}`} ${unit}`.trim();
    }
    case 'choice':
      if (parameter.default === TIME) return '`time`, or a leader';
      return parameter.options.map(code).join(', ');
    case 'switch':
      return '`true`, `false`';
    case 'text':
      return 'text';
    case 'sound':
      return 'a file, or `palette:NAME`';
    case 'corpus':
      return 'an index, a folder, or `palette:`';
    case 'data':
      return 'JSON';
    case 'curve':
      return 'a shape, or a list';
  }
}

/** A structure is too long for a cell. */
function defaultOf({ default: value }: Parameter): string {
  if (typeof value !== 'object') return code(value);
  return Array.isArray(value) && value.every(Number.isFinite) ? code(`[${value.join(', ')}]`) : 'built in';
}

/** One row for each address. Where its versions differ, the cell says so. */
function parameterTable(entries: readonly [address: string, parameter: Parameter][], varies = 'by dimension'): string {
  const rows = [...new Set(entries.map(([address]) => address))].map((address) => {
    const versions = entries.filter(([other]) => other === address).map(([, parameter]) => parameter);
    const shared = (cell: (parameter: Parameter) => string): string =>
      new Set(versions.map(cell)).size === 1 ? cell(versions[0]) : varies;
    return [code(address), shared(values), shared(defaultOf), versions[0].help];
  });
  return table(['address', 'values', 'default', 'meaning'], rows);
}

function isDescriptor(member: Parameter | ParameterGroup): member is DescriptorParameters {
  return member.kind === 'group' && 'target' in member.members;
}

function descriptorSections(descriptors: [name: string, descriptor: DescriptorParameters][]): string[] {
  const rows = descriptors.map(([name, { help, members }]) => [code(name), code(members.on.default), help]);
  const { target, width } = descriptors[0][1].members;
  return [
    '## Descriptors',
    table(['descriptor', '`on` default', 'meaning'], rows),
    '### DESCRIPTOR',
    `- \`target\`: ${target.help}\n- \`width\`: ${width.help}`,
    parameterTable(descriptors.flatMap(([, { members }]) => listParameters(members))),
  ];
}

function isDimension(member: Parameter | ParameterGroup): member is DimensionParameters {
  return member.kind === 'group' && member.members.zones === ZONES_PARAMETERS && 'extent' in member.members;
}

function dimensionSections(dimensions: [name: string, dimension: DimensionParameters][]): string[] {
  const rows = dimensions.map(([name, { help, members }]) => {
    const { add, mult } = members.position.members;
    return [code(name), values(add), code(add.default), values(mult), code(members.extent.members.mult.default), help];
  });
  const groups = Object.entries(dimensions[0][1].members).flatMap(([name, group]) => [
    `### DIMENSION/${name}`,
    group.help,
    parameterTable(
      dimensions.flatMap(([, { members }]) => listParameters(members[name as keyof typeof members].members)),
    ),
  ]);
  const leaders = dimensions[0][1].members.position.members.follows.options.filter((option) => option !== TIME);
  return [
    '## Dimensions',
    table(['dimension', '`position/add`', 'default', 'other adds and mults', '`extent/mult` default', 'meaning'], rows),
    ...groups,
    '## Leaders',
    'What a curve can follow in place of time ([Patching](patching.md)):',
    `${leaders.map(code).join(', ')}.`,
    '## Shapes',
    table(
      ['shape', 'height as x runs from 0 to 1'],
      Object.entries(SHAPES).map(([name, { help }]) => [code(name), help]),
    ),
  ];
}

function isChannel(name: string): boolean {
  return (CHANNEL_NAMES as readonly string[]).includes(name);
}

function channelSections(channels: [name: string, channel: Parameter | ParameterGroup][]): string[] {
  const entries = channels.flatMap(([, channel]) => (channel.kind === 'group' ? listParameters(channel.members) : []));
  return [
    '## Channels',
    `Under each of ${channels.map(([name]) => code(name)).join(', ')}:`,
    parameterTable(entries, 'by channel'),
  ];
}

export function referencePath({ name }: GeneratorDefinition): string {
  return `docs/${name}-parameters.md`;
}

export function referencePage({ name, label, parameters, manual = name }: GeneratorDefinition): string {
  const members = Object.entries(parameters);
  const dimensions = members.filter((entry): entry is [string, DimensionParameters] => isDimension(entry[1]));
  const descriptors = members.filter((entry): entry is [string, DescriptorParameters] => isDescriptor(entry[1]));
  const channels = members.filter(([key]) => isChannel(key));
  const general = Object.fromEntries(
    members.filter(([key, member]) => !isDimension(member) && !isDescriptor(member) && !isChannel(key)),
  );
  const sections = [
    `# ${label}: parameters`,
    '<!-- Written from the declaration by `node scripts/run.mjs scripts/write-reference.ts`. -->',
    `The settings of the generator ${code(name)}, which [${label}](${manual}.md) explains. An address is a path through\n` +
      'a clip\'s `settings`: `a/b` is written `{ "a": { "b": … } }`. Whatever is left out takes its default.',
    '## General',
    parameterTable(listParameters(general)),
    ...(channels.length > 0 ? channelSections(channels) : []),
    ...(descriptors.length > 0 ? descriptorSections(descriptors) : []),
    ...(dimensions.length > 0 ? dimensionSections(dimensions) : []),
  ];
  return `${sections.join('\n\n')}\n`;
}
