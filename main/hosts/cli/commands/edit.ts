import type { Command } from 'commander';
import { InputError, located, within } from '../../../../core/base/input-error';
import { counted } from '../../../../core/base/text/wording';
import { soundsOfRules } from '../../../../core/events/editing/rule';
import { chooseClips, editClip, type EditedClip } from '../../../../core/piece/edits/edit-clips';
import { clipLabel, type Clip } from '../../../../core/piece/piece';
import { audibleClips, pieceEvents, unlistedWarnings } from '../../../../core/piece/piece-events';
import { pieceFiles, pieceSounds } from '../../../../core/piece/piece-sounds';
import { refuseOverwriting } from '../../../io/files/same-file';
import { heardCredits, writeCredits } from '../../../material/pieces/credits-file';
import { rulesPath, saveRules } from '../../../material/pieces/rule-files';
import { printEventList, saveEventList, savePiece } from '../../../material/pieces/save';
import { openSounds } from '../../../material/sounds/open-sounds';
import { addInputOptions, choosePiece, prepareInput, type InputOptions } from '../options/input-options';
import { addRuleOptions, chosenRules, repeated, type RuleOptions } from '../options/rule-options';
import { printable, tell, warn } from '../terminal';

interface EditOptions extends InputOptions, RuleOptions {
  output?: string;
  clip?: string[];
  saveRules?: string;
  dryRun?: boolean;
}

function outputKind({ output, dryRun }: EditOptions): 'piece' | 'list' | 'none' {
  if (dryRun) return 'none';
  if (output === undefined)
    throw new InputError('say where to write the result with -o, or only count with --dry-run.');
  if (/\.spindrift$/i.test(output)) return 'piece';
  if (output === '-' || /\.csv$/i.test(output)) return 'list';
  throw new InputError(`${output}: end the name in .spindrift for a piece, or in .csv for an event list.`);
}

function describe(before: Clip, { clip, count, taken }: EditedClip, kind: string): string {
  const left = clip.kind === 'events' && clip.events.length !== count ? `, making ${counted(clip.events.length)}` : '';
  const frozen = clip.kind !== before.kind && kind === 'piece' ? '; it is now frozen' : '';
  return `${clipLabel(clip)}: ${counted(taken)} of ${counted(count)} events taken${left}${frozen}`;
}

async function edit(input: string, options: EditOptions): Promise<void> {
  const { output = '-', seconds } = options;
  const kind = outputKind(options);
  const rules = chosenRules(options, kind === 'none');
  const { path, piece: written, whereNamed } = await choosePiece(input, options);
  const piece = options.midiFile === undefined ? written : (await prepareInput(input, options)).piece;
  const chosen = within(path, () => chooseClips(piece, options.clip ?? []));
  const own = pieceSounds({ ...piece, clips: kind === 'list' ? [...chosen, ...audibleClips(piece)] : chosen });
  const flag = options.replace ? '--replace' : options.layer ? '--layer' : '--rules';
  const shelf = await openSounds(new Set([...own, ...soundsOfRules(rules)]), warn, (sound) =>
    own.includes(sound) ? whereNamed(sound) : flag,
  );
  const inputs = [path, ...shelf.spare(pieceFiles(piece)).paths, ...(options.rules ?? []).map(rulesPath)];
  refuseOverwriting([kind === 'none' ? [] : output, options.saveRules ?? []].flat(), inputs);

  const edits = within(
    path,
    () =>
      new Map(chosen.map((clip) => [clip, editClip(clip, rules, shelf, { seconds, track: piece.tracks[clip.track] })])),
  );
  const edited = { ...piece, clips: piece.clips.map((clip) => edits.get(clip)?.clip ?? clip) };
  const events = (): ReturnType<typeof pieceEvents> => pieceEvents(edited, shelf, { seconds });
  if (kind === 'list' && !within(path, () => events().next(Infinity))) {
    throw located(path, new InputError('no events would be left to list. Narrow --where, and check for muted clips.'));
  }
  if (options.saveRules !== undefined) saveRules(options.saveRules, rules);
  if (kind === 'piece') savePiece(output, edited);
  if (kind === 'list') await (output === '-' ? printEventList(process.stdout, events) : saveEventList(output, events));
  if (kind === 'list' && output !== '-') writeCredits(output, heardCredits(edited));
  if (kind === 'list') for (const warning of unlistedWarnings(edited)) warn(warning);

  const say = kind === 'list' && output === '-' ? tell : (line: string) => console.log(printable(line));
  for (const [clip, result] of edits) {
    say(describe(clip, result, kind));
    for (const remark of result.remarks) warn(`${clipLabel(clip)}: ${remark}`);
  }
  for (const clip of options.clip ? [] : piece.clips.filter((one) => !edits.has(one))) {
    warn(`${clipLabel(clip)} was passed over: it is a recording, and has no events. Its gain is set on the timeline.`);
  }
  if ([...edits.values()].every(({ taken }) => taken === 0)) warn('no event matches, so nothing was changed.');
}

export function addEditCommand(program: Command): void {
  const command = program
    .command('edit')
    .description('change, replace, layer or delete sound events by rule')
    .option('-o, --output <file>', 'a piece (.spindrift), an event list (.csv), or - for a list on standard output')
    .option('--clip <name>', 'edit only the clip with this name or id; without it, all', repeated);
  addInputOptions(addRuleOptions(command))
    .option('--save-rules <file>', 'write the rules to this JSON file too')
    .option('--dry-run', 'count the events that would be taken, and write no output')
    .action(edit);
}
