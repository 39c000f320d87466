import { Option, type Command } from 'commander';
import { InputError } from '../../../../core/base/input-error';
import { oneOf } from '../../../../core/base/text/wording';
import { toDecibels } from '../../../../core/base/units';
import {
  formatForName,
  LAYOUT_FORMATS,
  LAYOUT_WRITERS,
  type LayoutFormat,
} from '../../../../core/space/formats/write/write-layout';
import { channelCount, distanceText, type Layout, type Speaker } from '../../../../core/space/layout';
import { writeFileAtomically } from '../../../io/files/pending-file';
import { refuseOverwriting } from '../../../io/files/same-file';
import { builtInLayouts, loadLayout, openLayout, VIRTUAL_OUTPUTS } from '../../../material/layouts/load-layout';
import { assumptions, readingLines } from '../../../material/layouts/reading-flags';
import { inColumns } from '../columns';
import { addReadingOptions, readingOf, type ReadingOptions } from '../options/reading-options';
import { warn } from '../terminal';
import { addLayoutCheckCommand } from './layout-check';

/** A map's own text must not steer the terminal or break a row. */
function printable(text: string): string {
  return text.replace(/\p{Cc}+/gu, ' ');
}

function layoutList(): string {
  const rows = [
    ['name', 'channels', 'description'],
    ...builtInLayouts().map((layout) => [layout.name, String(channelCount(layout)), layout.description]),
    ['binaural', '2', VIRTUAL_OUTPUTS.binaural],
    ['ambix', '4 to 64', VIRTUAL_OUTPUTS.ambix],
  ];
  return `${inColumns(rows, (column) => column === 1)}\n`;
}

function realSpeakers({ speakers }: Layout): Speaker[] {
  return speakers.filter(({ imaginary }) => !imaginary).sort((a, b) => a.channel - b.channel);
}

function notes({ label, sub, direct, imaginary, muted, trim }: Speaker): string {
  const trimmed = trim === 0 ? 'trim 0' : `trim ${toDecibels(trim).toFixed(1)} dB`;
  return [
    printable(label),
    sub && (direct ? 'direct out' : 'sub'),
    imaginary && 'imaginary',
    muted && 'muted',
    trim !== 1 && trimmed,
  ]
    .filter(Boolean)
    .join(', ');
}

function layoutTable(layout: Layout): string {
  const rows = [...realSpeakers(layout), ...layout.speakers.filter(({ imaginary }) => imaginary)].map((speaker) => [
    speaker.imaginary ? '-' : String(speaker.channel),
    `${speaker.azimuth.toFixed(1)}°`,
    `${speaker.elevation.toFixed(1)}°`,
    distanceText(speaker.distance.toFixed(2), layout),
    notes(speaker),
  ]);
  const title = printable([layout.name, layout.description].filter(Boolean).join(': '));
  const headings = ['channel', 'azimuth', 'elevation', layout.unscaled ? 'relative distance' : 'distance', ''];
  const body = inColumns([headings, ...rows], (column) => column < 4);
  return `${title}\n\n${body}\n\nAzimuth is 0° in front and positive to the right.\n`;
}

function layoutJson(layout: Layout): string {
  const speakers = realSpeakers(layout).map(({ channel, azimuth, elevation, distance, sub }) => ({
    channel,
    azimuth,
    elevation,
    distance,
    sub,
  }));
  return `${JSON.stringify({ name: layout.name, speakers }, null, 2)}\n`;
}

function show(nameOrPath: string, options: ReadingOptions & { json?: boolean }): void {
  const reading = readingOf(options);
  if (options.json) return void process.stdout.write(layoutJson(loadLayout(nameOrPath, reading, warn)));
  const file = openLayout(nameOrPath, reading);
  process.stdout.write(
    layoutTable(file.layout) +
      readingLines(file, reading)
        .map((line) => `${line}\n`)
        .join(''),
  );
  for (const warning of file.warnings) warn(`${file.path}: ${warning}`);
}

function convert(nameOrPath: string, options: ReadingOptions & { output: string; format?: LayoutFormat }): void {
  const { output, format = output === '-' ? 'spindrift' : formatForName(output) } = options;
  if (!format) {
    const endings = oneOf(LAYOUT_FORMATS.map((each) => LAYOUT_WRITERS[each].ending));
    throw new InputError(
      `${output}: its name does not say which format to write. End it in ${endings}, or give --format.`,
    );
  }
  const file = openLayout(nameOrPath, readingOf(options));
  const { text, warnings } = LAYOUT_WRITERS[format].write(file.layout);
  if (output === '-') process.stdout.write(text);
  else {
    refuseOverwriting([output], [file.path]);
    writeFileAtomically(output, text);
    process.stdout.write(
      `${printable(output)}: ${LAYOUT_WRITERS[format].title}, ${channelCount(file.layout)} channels\n`,
    );
  }
  for (const warning of [...assumptions(file), ...file.warnings]) warn(`${file.path}: ${warning}`);
  for (const warning of warnings) warn(warning);
}

const LAYOUT_HELP = "a built-in name, a map or a venue's file";

export function addLayoutCommand(program: Command): void {
  const command = program.command('layout').description('list, inspect and convert loudspeaker layouts');
  command
    .command('list')
    .description('list the built-in layouts')
    .action(() => {
      process.stdout.write(layoutList());
    });
  addReadingOptions(
    command
      .command('show')
      .description("print a layout's loudspeakers, and how its file was read")
      .argument('<layout>', LAYOUT_HELP)
      .option('--json', 'print JSON, which can be edited and used as a map'),
  ).action(show);
  addLayoutCheckCommand(command);
  addReadingOptions(
    command
      .command('convert')
      .description('write a layout in another format')
      .argument('<layout>', LAYOUT_HELP)
      .requiredOption('-o, --output <file>', 'ending in .json, .iem.json, .xml or .csv; or - for standard output')
      .addOption(new Option('--format <format>', 'the format, whatever the ending').choices(LAYOUT_FORMATS)),
  ).action(convert);
}
