import type { Command } from 'commander';
import { InputError } from '../../../../core/base/input-error';
import { counted, quoted } from '../../../../core/base/text/wording';
import { describeManner, idleWarnings } from '../../../../core/control/mapping-words';
import { describeSource } from '../../../../core/control/midi/source-words';
import { oscAddresses, oscAddressForms, oscName, type OscAddress } from '../../../../core/control/osc/addresses';
import { mappingsOf } from '../../../../core/piece/mappings/default-mappings';
import { describeTarget } from '../../../../core/piece/mappings/targets';
import type { Clip, Piece } from '../../../../core/piece/piece';
import { openInput } from '../../../material/pieces/load-input';
import { inColumns } from '../columns';
import { printable, warn } from '../terminal';

const NOTES = [
  'Patterns are matched: in place of a clip or a track, * is every one that has the rest of the address.',
  'An address that has a value, sent with none, is answered with it.',
  'An XY pad sends two numbers from 0 to 1 to /pad/CLIP/PARAMETER+PARAMETER.',
];

/** A few screens. One clip's are listed however many they are. */
const MOST_ADDRESSES = 200;

/** A long list gives way to the forms of the addresses, and the clips that can stand in them. */
function oscTables(piece: Piece): string[] {
  const { clips } = piece;
  const table = (rows: OscAddress[]): string =>
    inColumns([['OSC', 'takes'], ...rows.map(({ address, takes }) => [address, takes])]);
  const all = oscAddresses(piece);
  if (clips.length === 1 || all.length <= MOST_ADDRESSES) return [table(all)];
  const rows = clips.map((clip) => [
    oscName(clip.id),
    clip.name,
    clip.kind === 'generator' ? clip.generator : clip.kind,
  ]);
  return [
    table(oscAddressForms(piece)),
    inColumns([['CLIP', 'name', 'plays'], ...rows]),
    `There are ${counted(all.length)} addresses. Add --clip CLIP for those of one clip, or --json for all.`,
  ];
}

function chosenClips({ clips }: Piece, name: string | undefined): readonly Clip[] {
  const chosen = clips.filter(({ id }) => name === undefined || name === id || name === oscName(id));
  if (name === undefined || chosen.length > 0) return chosen;
  throw new InputError(`the piece has no clip with the id ${quoted(name)}. Leave out --clip to see the ids.`);
}

function printControls(input: string, { json, clip }: { json?: boolean; clip?: string }): void {
  const { piece, path } = openInput(input);
  const mappings = mappingsOf(piece);
  const listed = { ...piece, clips: chosenClips(piece, clip) };
  for (const warning of idleWarnings(mappings, piece)) warn(`${path}: ${warning}`);
  if (json)
    return console.log(
      JSON.stringify({ mappings, defaults: !piece.mappings, osc: oscAddresses(listed) }, undefined, 2),
    );
  const midiRows = mappings.map((mapping) => [
    describeSource(mapping.from),
    describeTarget(mapping.to, piece),
    describeManner(mapping),
  ]);
  const tables = [
    inColumns([[piece.mappings ? 'MIDI' : 'MIDI (defaults)', 'plays', ''], ...midiRows]),
    ...oscTables(listed),
  ];
  console.log(printable([...tables, NOTES.join('\n')].join('\n\n')));
}

export function addControlsCommand(program: Command): void {
  program
    .command('controls')
    .description("list a piece's MIDI mappings and OSC addresses")
    .argument('<input>', 'a piece (.spindrift), an event list (.csv) or the name of a preset')
    .option('--clip <id>', 'list the OSC addresses of this clip alone')
    .option('--json', 'print JSON')
    .action(printControls);
}
