/** What is done to the selection. Each edit is a rule, held to the selected events. */
import { counted } from '../../core/base/text/wording';
import { arithmetic, storable } from '../../core/events/editing/changes';
import { countMarks, packMarks, type Marks } from '../../core/events/editing/marks';
import { rule, type Change, type Rule, type RuleSet } from '../../core/events/editing/rule';
import type { EventRows } from '../../core/protocol/subjects/events';
import { call } from '../studio/connection';
import { notify, reportFailure } from '../studio/notices';
import { inTurn, refresh, useEditor } from './editor';

export const eventCount = (count: number): string => `${counted(count)} ${count === 1 ? 'event' : 'events'}`;

/** Call it in turn. */
export async function makeEdit(label: string, rules: RuleSet, among?: Marks): Promise<void> {
  const { shown, selection } = useEditor.getState();
  if (!shown) return;
  const { id, revision } = shown;
  const edited = await call('events.edit', { id, revision, label, rules, among: among && packMarks(among) });
  if (edited !== id) useEditor.setState({ chosen: edited, origin: id });
  const renumbers = rules.rules.some(
    ({ action, changes }) => action === 'layer' || action === 'delete' || changes.some(({ field }) => field === 'time'),
  );
  // Whatever was selected while the studio worked must not give way to the old selection, which the next key would edit.
  await refresh((now, results) => (now === selection ? results : renumbers ? results.fill(0) : now));
}

/** `verb` and the count complete "Undo …". */
export function editSelection(verb: string, parts: Partial<Rule>): Promise<unknown> {
  return inTurn(async () => {
    const among = useEditor.getState().selection;
    const count = countMarks(among);
    const rules = { seed: Math.floor(Math.random() * 1e6), rules: [rule(parts)] };
    if (count > 0) await makeEdit(`${verb} ${eventCount(count)}`, rules, among);
  });
}

export function showDraft(draft: Change[]): void {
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

/** The rows as they would be if all were changed. Only those of selected events are to be used. */
export function drafted(rows: EventRows, draft: readonly Change[] = []): EventRows {
  return draft.reduce((before, change) => {
    const { field } = change;
    if (field === 'offset' || field === 'length') return before;
    const work = arithmetic(change);
    return { ...before, [field]: before[field].map((old) => storable(field, work(old, 0, 0), old)) };
  }, rows);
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
