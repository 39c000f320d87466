import type { Feature } from '../frame/feature';
import { showExport } from './export-dialog';
import { ExportStatus } from './export-status';
import { addOlderWork } from './older-work-dialog';
import './export.css';

export const EXPORT: Feature = {
  Status: ExportStatus,
  actions({ piece }) {
    const enabled = piece.clips.length > 0;
    return [
      { id: 'recording.add', label: 'Add older work…', keys: ['CmdOrCtrl+I'], menu: ['File', 3], run: addOlderWork },
      { id: 'export.adm', label: 'Export ADM objects…', menu: ['File', 3], enabled, run: () => showExport('adm') },
      {
        id: 'export.reaper',
        label: 'Export a REAPER project…',
        menu: ['File', 3],
        enabled,
        run: () => showExport('reaper'),
      },
      { id: 'export.list', label: 'Export an event list…', menu: ['File', 3], enabled, run: () => showExport('list') },
      {
        id: 'export.collect',
        label: 'Collect into a folder…',
        menu: ['File', 3],
        enabled,
        run: () => showExport('collect'),
      },
    ];
  },
};
