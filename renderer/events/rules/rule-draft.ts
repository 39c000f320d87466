/** The rules that are being built. They stay as the clip changes, so that they can be applied to one after another. */
import { useEffect } from 'react';
import { create } from 'zustand';
import { countMarks, packMarks, unpackMarks, type Marks } from '../../../core/events/editing/marks';
import { rule, type RuleSet } from '../../../core/events/editing/rule';
import { chooseFiles } from '../../files/choose-files';
import { call } from '../../studio/connection';
import { notify } from '../../studio/notices';
import { useLatest } from '../../studio/use-latest';
import { inTurn, useEditor, type Shown } from '../editor';
import { makeEdit } from '../edits';
import { select } from '../selection';

export const useRuleDraft = create<RuleSet & { inSelection: boolean }>(() => ({
  seed: 1,
  rules: [],
  inSelection: false,
}));

const usePreview = create<{ shown?: Shown; marks?: Marks }>(() => ({}));

/** The events that the rules would take, once that is known. */
export function useMatches(): Marks | undefined {
  const shown = useEditor((editor) => editor.shown);
  return usePreview((preview) => (preview.shown === shown ? preview.marks : undefined));
}

async function findMatches({ id, revision, count }: Shown, rules: RuleSet, among?: Marks): Promise<Marks> {
  return unpackMarks(await call('events.match', { id, revision, rules, among: among && packMarks(among) }), count);
}

/** Keeps the matches up to date, and gives their count or why there is none. */
export function useMatching(): { count?: number; problem?: string } {
  const { seed, rules, inSelection } = useRuleDraft();
  const shown = useEditor((editor) => editor.shown);
  const among = useEditor((editor) => (inSelection ? editor.selection : undefined));
  const key = rules.length > 0 ? [shown, seed, rules, among] : undefined;
  const latest = useLatest(key, async () => {
    const marks = shown && (await findMatches(shown, { seed, rules }, among));
    return { shown, marks, count: marks && countMarks(marks) };
  });
  const value = key && latest.value;
  useEffect(() => usePreview.setState(value ?? {}, true), [value]);
  return {
    count: value?.shown === shown ? value?.count : undefined,
    problem: latest.isCurrent ? latest.problem : undefined,
  };
}

function withDraft(task: (rules: RuleSet, shown: Shown, among?: Marks) => Promise<unknown>): Promise<unknown> {
  const { seed, rules, inSelection } = useRuleDraft.getState();
  return inTurn(async () => {
    const { shown, selection } = useEditor.getState();
    if (rules.length === 0) notify('info', 'Add a rule first.');
    else if (shown) await task({ seed, rules }, shown, inSelection ? selection : undefined);
  });
}

export function applyDraft(): Promise<unknown> {
  return withDraft((set, _, among) =>
    makeEdit(set.rules.length > 1 ? 'apply the rules' : 'apply the rule', set, among),
  );
}

export function selectMatches(): Promise<unknown> {
  return withDraft(async (rules, shown, among) => select(await findMatches(shown, rules, among)));
}

export function addRule(): void {
  const added = rule({
    where: [[{ field: 'rate', is: '<', value: 1 }]],
    changes: [{ field: 'length', op: '*=', value: 0.5 }],
  });
  useRuleDraft.setState(({ rules }) => ({ rules: [...rules, added] }));
}

export async function loadRules(path: string): Promise<void> {
  useRuleDraft.setState(await call('rules.load', { path }));
}

export async function openRules(): Promise<void> {
  const [path] = await chooseFiles({ mode: 'open', title: 'Open rules', extensions: ['json'] });
  if (path !== undefined) await loadRules(path);
}

export async function saveRules(): Promise<void> {
  const { seed, rules } = useRuleDraft.getState();
  if (rules.length === 0) return notify('info', 'There are no rules to save. Add one first.');
  const [path] = await chooseFiles({ mode: 'save', title: 'Save the rules', extensions: ['json'], name: 'rules.json' });
  if (path === undefined) return;
  await call('rules.save', { path, rules: { seed, rules } });
  notify('info', `The rules were saved as ${path}.`);
}
