/** What is done to the selection. Each edit is a rule, held to the selected events. */
import { counted } from '../../core/base/text/wording';
import { arithmetic, storable } from '../../core/events/editing/changes';
import { conversion, isPlace, type ChangedField } from '../../core/events/editing/fields';
import { countMarks, packMarks, type Marks } from '../../core/events/editing/marks';
import { rule, type Change, type NumberChange, type Rule, type RuleSet } from '../../core/events/editing/rule';
import type { EventRows } from '../../core/protocol/subjects/events';
import { call, useStudio } from '../studio/connection';
import { notify, reportFailure } from '../studio/notices';
import { clipInEditor, inTurn, refresh, useEditor, type Shown } from './editor';
import { READINGS } from './readings';
import { heardOf, isTrimmedAway } from './trims';

export const eventCount = (count: number): string => `${counted(count)} ${count === 1 ? 'event' : 'events'}`;

/** Says so if any of the events that were just edited cannot be heard. */
function remarkOnTrims(results: Marks): void {
  const editor = useEditor.getState();
  const rows = editor.shown?.rows;
  const heard = heardOf(clipInEditor(useStudio.getState(), editor));
  if (!rows?.index.some((index, row) => results[index] && isTrimmedAway(rows, row, heard))) return;
  notify(
    'info',
    'Events that were edited lie outside the clip’s trims, so they are not heard. Lengthen it on the timeline.',
  );
}

/** Call it in turn. */
export async function makeEdit(label: string, rules: RuleSet, among?: Marks): Promise<void> {
  const { shown, selection } = useEditor.getState();
  if (!shown) return;
  const { id, revision } = shown;
  const edited = await call('events.edit', { id, revision, label, rules, among: among && packMarks(among) });
  if (edited !== id) useEditor.setState({ chosen: edited, origin: id, originRevision: revision });
  const recounts = rules.rules.some(({ action }) => action === 'layer' || action === 'delete');
  const moves = rules.rules.some(({ changes }) => changes.some(({ field }) => field === 'time'));
  let made: Marks | undefined;
  await refresh((now, results) => {
    made = results;
    if (now === (among ?? selection)) return results;
    // Whatever was selected while the studio worked must not give way to the old selection, which the next key would edit.
    const isRenumbered = recounts || (moves && results.some((mark, at) => mark !== among?.[at]));
    return isRenumbered ? new Uint8Array(results.length) : now;
  });
  if (made) remarkOnTrims(made);
}

/** A selection that is moved earlier stops as a whole when its first event reaches 0 s, and so keeps its rhythm. */
async function stoppingAtStart(changes: Change[], { id, revision }: Shown, among: Marks): Promise<Change[]> {
  const [change] = changes;
  if (change?.field !== 'time' || change.op !== '+=' || change.point) return changes;
  const by = conversion('time', '+=', change.unit)(change.value);
  if (by >= 0) return changes;
  const from = among.indexOf(1);
  const [earliest] = (await call('events.read', { id, revision, from, to: from + 1 })).time;
  if (earliest + by > -1e-6) return changes;
  notify('info', 'The selection goes no earlier: its first event is at 0 s.');
  return [{ field: 'time', op: '-=', value: earliest }];
}

/**
 * `verb` and the count complete "Undo …". It is made to what is selected when its turn comes, or else to the events that
 * are `meant`, unless those have been renumbered by then.
 */
export function editSelection(
  verb: string,
  { changes = [], ...parts }: Partial<Rule>,
  meant?: Marks,
): Promise<unknown> {
  const asked = useEditor.getState().shown;
  return inTurn(async () => {
    const { shown, selection } = useEditor.getState();
    const among = meant && shown === asked ? meant : selection;
    const count = countMarks(among);
    if (!shown || count === 0) return;
    const rules = [rule({ ...parts, changes: await stoppingAtStart(changes, shown, among) })];
    await makeEdit(`${verb} ${eventCount(count)}`, { seed: Math.floor(Math.random() * 1e6), rules }, among);
  });
}

/** For a field: the press that leaves it may select something else before the edit has its turn. */
export function changeSelected(verb: string, changes: Change[]): void {
  editSelection(verb, { changes }, useEditor.getState().selection).catch(reportFailure);
}

export function showDraft(draft: NumberChange[]): void {
  useEditor.setState({ draft });
}

export function dropDraft(): void {
  useEditor.setState({ draft: undefined });
}

export function keepDraft(verb: string): void {
  const { draft } = useEditor.getState();
  if (!draft) return;
  void editSelection(verb, { changes: draft })
    .catch(reportFailure)
    .then(() => useEditor.getState().draft === draft && dropDraft());
}

/** A number as the draft would leave it: one of an event's own, or that of a point of its path. */
export function draftedNumber(
  field: ChangedField,
  old: number,
  draft: readonly NumberChange[] = [],
  point?: number,
): number {
  const movesPoints = isPlace(field) || field === 'send';
  const applies = (change: NumberChange): boolean =>
    change.point === undefined ? point === undefined || movesPoints : change.point === (point ?? (movesPoints && 1));
  return draft.reduce(
    (value, change) =>
      change.field === field && applies(change) ? storable(field, arithmetic(change)(value, 0, 0), value) : value,
    old,
  );
}

/** The rows as they would be if all were changed. Only those of selected events are to be used. */
export function drafted(rows: EventRows, draft: readonly NumberChange[] = []): EventRows {
  const changed = READINGS.filter(({ field }) => draft.some((change) => change.field === field));
  return {
    ...rows,
    ...Object.fromEntries(
      changed.map(({ field }) => [field, rows[field].map((old) => draftedNumber(field, old, draft))]),
    ),
  };
}

export function hearSelection(): Promise<unknown> {
  return inTurn(async () => {
    const { shown, selection } = useEditor.getState();
    if (!shown || !selection.includes(1)) return notify('info', 'Select some events to hear them alone.');
    call('audition.events', { id: shown.id, revision: shown.revision, among: packMarks(selection) }).catch(
      reportFailure,
    );
  });
}
