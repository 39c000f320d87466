import { parseChanges } from '../../core/events/editing/rule-spelling';
import type { Action } from '../frame/feature';
import { isTyping } from '../frame/keys';
import { showNextView } from '../space/cameras';
import { call, useStudio } from '../studio/connection';
import { clipInEditor, useEditor } from './editor';
import { editSelection, hearSelection } from './edits';
import { addRule, applyDraft, openRules, saveRules, selectMatches } from './rules/rule-draft';
import { noMarks, select, stepLead } from './selection';
import { moveStretch, showWholeClip } from './views/time-plot';

/** A held key must not pile up more edits than a large clip can take. */
const MOST_WAITING = 8;

const change = (verb: string, spelling: string) => () =>
  useEditor.getState().waiting < MOST_WAITING && editSelection(verb, { changes: parseChanges(spelling) });

/** A native menu sends these even while text is being typed. */
const orInText = (command: string, run: () => unknown) => () => (isTyping() ? document.execCommand(command) : run());

const hearClip = (): unknown =>
  call('audition.clip', { id: clipInEditor(useStudio.getState(), useEditor.getState()).id });

type Entry = [name: string, label: string, keys: string[], run: () => unknown];

const IN_MENUS: [NonNullable<Action['menu']>, Entry[]][] = [
  [
    ['Edit', 1],
    [
      [
        'delete',
        'Delete the selected events',
        ['Delete', 'Backspace'],
        orInText('delete', () => editSelection('delete', { action: 'delete' })),
      ],
      ['selectAll', 'Select all', ['CmdOrCtrl+A'], orInText('selectAll', () => select(noMarks().fill(1)))],
      ['selectNone', 'Select none', ['CmdOrCtrl+Shift+A'], () => select(noMarks())],
      ['invert', 'Select the others', ['I'], () => select(useEditor.getState().selection.map((mark) => 1 - mark))],
    ],
  ],
  [
    ['Edit', 2],
    [
      ['fadeIn', 'Fade in across the selection', ['Shift+F'], change('fade in', 'gain += -30 to 0 dB')],
      ['fadeOut', 'Fade out across the selection', ['F'], change('fade out', 'gain += 0 to -30 dB')],
      ['scatter', 'Scatter in direction', ['X'], change('scatter', 'azimuth ~= 20, elevation ~= 10')],
    ],
  ],
  [
    ['Edit', 3],
    [
      ['addRule', 'Add a rule', ['N'], addRule],
      ['selectMatches', 'Select the events that match', ['M'], selectMatches],
      ['apply', 'Apply the rules', ['CmdOrCtrl+Enter'], applyDraft],
      ['openRules', 'Open rules…', [], openRules],
      ['saveRules', 'Save the rules…', [], saveRules],
    ],
  ],
  [
    ['Play', 5],
    [
      ['hear', 'Hear the selected events', ['H', 'Enter'], hearSelection],
      ['hearClip', 'Hear the clip', ['R'], hearClip],
    ],
  ],
  [
    ['View', 2],
    [
      ['view', 'Next point of view', ['V'], () => showNextView('Events')],
      ['zoomIn', 'Zoom in on time', ['Plus', '='], () => moveStretch(2)],
      ['zoomOut', 'Zoom out of time', ['-'], () => moveStretch(0.5)],
      ['showAll', 'Show the whole clip', ['0'], showWholeClip],
    ],
  ],
];

const REPEATING: Entry[] = [
  ['next', 'Select the next event', [']'], () => stepLead(1, false)],
  ['previous', 'Select the event before', ['['], () => stepLead(-1, false)],
  ['addNext', 'Add the next event', ['}'], () => stepLead(1, true)],
  ['addPrevious', 'Add the event before', ['{'], () => stepLead(-1, true)],
  ['earlier', '10 ms earlier', ['Left'], change('move', 'time += -10 ms')],
  ['later', '10 ms later', ['Right'], change('move', 'time += 10 ms')],
  ['muchEarlier', '100 ms earlier', ['Shift+Left'], change('move', 'time += -100 ms')],
  ['muchLater', '100 ms later', ['Shift+Right'], change('move', 'time += 100 ms')],
  ['sharper', 'A semitone up', ['Up'], change('retune', 'rate += 1 st')],
  ['flatter', 'A semitone down', ['Down'], change('retune', 'rate -= 1 st')],
  ['littleSharper', '10 cents up', ['Shift+Up'], change('retune', 'rate += 10 ct')],
  ['littleFlatter', '10 cents down', ['Shift+Down'], change('retune', 'rate -= 10 ct')],
  ['left', '5° to the left', ['A'], change('move', 'azimuth -= 5')],
  ['right', '5° to the right', ['D'], change('move', 'azimuth += 5')],
  ['higher', '5° higher', ['W'], change('move', 'elevation += 5')],
  ['lower', '5° lower', ['S'], change('move', 'elevation -= 5')],
  ['quieter', '1 dB quieter', [','], change('set the gain of', 'gain -= 1 dB')],
  ['louder', '1 dB louder', ['.'], change('set the gain of', 'gain += 1 dB')],
  ['lookEarlier', 'Look earlier', ['CmdOrCtrl+Left'], () => moveStretch(1, 0, -0.25)],
  ['lookLater', 'Look later', ['CmdOrCtrl+Right'], () => moveStretch(1, 0, 0.25)],
];

function action([name, label, keys, run]: Entry, more: Partial<Action>): Action {
  return { id: `events.${name}`, label, ...(keys.length > 0 && { keys }), run, pages: ['Events'], ...more };
}

export const EVENT_ACTIONS = [
  ...IN_MENUS.flatMap(([menu, entries]) => entries.map((entry) => action(entry, { menu }))),
  ...REPEATING.map((entry) => action(entry, { repeats: true })),
];
