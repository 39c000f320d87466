import type { Command } from 'commander';
import { describeManner, idleWarnings } from '../../../../core/control/mapping-words';
import { describeSource } from '../../../../core/control/midi/source-words';
import { oscAddresses } from '../../../../core/control/osc/addresses';
import { mappingsOf } from '../../../../core/piece/mappings/default-mappings';
import { describeTarget } from '../../../../core/piece/mappings/targets';
import { openInput } from '../../../material/pieces/load-input';
import { inColumns } from '../columns';
import { printable, warn } from '../terminal';

const NOTES = [
  'In place of a clip, * is every clip that has the rest of the address.',
  'An XY pad sends two numbers from 0 to 1 to /pad/CLIP/PARAMETER+PARAMETER.',
];

function printControls(input: string, { json }: { json?: boolean }): void {
  const { piece, path } = openInput(input);
  const mappings = mappingsOf(piece);
  const osc = oscAddresses(piece.clips);
  for (const warning of idleWarnings(mappings, piece.clips)) warn(`${path}: ${warning}`);
  if (json) return console.log(JSON.stringify({ mappings, defaults: !piece.mappings, osc }, undefined, 2));
  const midiRows = mappings.map((mapping) => [
    describeSource(mapping.from),
    describeTarget(mapping.to, piece.clips),
    describeManner(mapping),
  ]);
  const tables = [
    inColumns([[piece.mappings ? 'MIDI' : 'MIDI (defaults)', 'plays', ''], ...midiRows]),
    inColumns([['OSC', 'takes'], ...osc.map(({ address, takes }) => [address, takes])]),
  ];
  console.log(printable([...tables, NOTES.join('\n')].join('\n\n')));
}

export function addControlsCommand(program: Command): void {
  program
    .command('controls')
    .description("list a piece's MIDI mappings and OSC addresses")
    .argument('<input>', 'a piece (.spindrift), an event list (.csv) or the name of a preset')
    .option('--json', 'print JSON')
    .action(printControls);
}
