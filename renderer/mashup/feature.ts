import type { Action, Feature } from '../frame/feature';
import { focusWord, saveMashup, toggleMashup } from './actions';
import { MashupPage } from './mashup-page';
import './mashup.css';

export const MASHUP: Feature = {
  page: { name: 'Mashup', View: MashupPage },
  actions: ({ mashup: { status } }): Action[] => [
    {
      id: 'mashup.start',
      label: 'Start the mashup, which this key never stops',
      keys: ['Space'],
      pages: ['Mashup'],
      enabled: status === 'stopped',
      run: toggleMashup,
    },
    {
      id: 'mashup.stop',
      label: 'Stop the mashup',
      keys: ['Shift+X'],
      pages: ['Mashup'],
      enabled: status !== 'stopped',
      run: toggleMashup,
    },
    { id: 'mashup.word', label: 'Type a word', keys: ['W'], pages: ['Mashup'], run: focusWord },
    {
      id: 'mashup.save',
      label: 'Save what is playing as a piece',
      keys: ['K'],
      pages: ['Mashup'],
      enabled: status === 'playing',
      run: saveMashup,
    },
  ],
};
