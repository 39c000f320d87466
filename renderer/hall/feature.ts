import { METHODS, PANNING_METHODS, type PanningMethod } from '../../core/space/methods';
import { fileName, hasExtension } from '../files/file-names';
import type { Feature } from '../frame/feature';
import { call } from '../studio/connection';
import { notify } from '../studio/notices';
import { MethodToolbar } from './method-switch';
import { route, routeThroughFile } from './routing';
import './hall.css';

const after = (method: PanningMethod): PanningMethod =>
  PANNING_METHODS[(PANNING_METHODS.indexOf(method) + 1) % PANNING_METHODS.length];

export const HALL: Feature = {
  Toolbar: MethodToolbar,
  actions: ({ routing }) => [
    {
      id: 'hall.method',
      label: `Pan by ${METHODS[after(routing.method)].inSentence}`,
      keys: ['CmdOrCtrl+Shift+H'],
      menu: ['Loudspeakers', 3],
      run: () => route({ method: after(routing.method) }),
    },
    {
      id: 'hall.decoder',
      label: "Use the hall's decoder…",
      menu: ['Loudspeakers', 3],
      run: () => routeThroughFile('decoder'),
    },
    {
      id: 'hall.sofa',
      label: 'Use a SOFA file for headphones…',
      menu: ['Loudspeakers', 3],
      run: () => routeThroughFile('sofa'),
    },
  ],
  async takeFiles(paths) {
    const sofa = paths.find((path) => hasExtension(path, ['sofa']));
    if (sofa === undefined) return false;
    await call('routing.set', { sofa });
    notify('info', `Binaural output now uses ${fileName(sofa)}.`);
    return true;
  },
};
