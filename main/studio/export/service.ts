import { join, resolve } from 'node:path';
import { InputError } from '../../../core/base/input-error';
import type { Hertz, Seconds } from '../../../core/base/units';
import { audibleClips } from '../../../core/piece/piece-events';
import type { EXPORT_COMMANDS } from '../../../core/protocol/subjects/export';
import { channelCount } from '../../../core/space/layout';
import { builtInLayouts } from '../../material/layouts/load-layout';
import { exportAdm } from '../../outputs/export/adm/export-adm';
import { collect } from '../../outputs/export/collect';
import type { ExportJob } from '../../outputs/export/export-job';
import { exportList } from '../../outputs/export/export-list';
import { portableStem } from '../../outputs/export/portable-names';
import { exportReaper } from '../../outputs/export/reaper/export-reaper';
import { studioSpatialiser } from '../hall/studio-spatialiser';
import type { Service } from '../service';
import { clipSounds } from '../work';
import type { Workbench } from '../workbench';
import { addRecording, checkRecording, inspectRecording } from './recordings';
import { RunningExport } from './running-export';

export function openExportService(bench: Workbench): Service<typeof EXPORT_COMMANDS> {
  const job = new RunningExport(bench);

  /** The piece and its sounds as they are now, so that editing can go on meanwhile. */
  async function snapshot(given: { path: string; sampleRate: Hertz; seconds?: Seconds }): Promise<ExportJob> {
    await bench.soundsReady();
    const { piece } = bench.work;
    for (const sound of audibleClips(piece).flatMap(clipSounds)) {
      const problem = bench.sounds.problems.get(sound);
      if (problem !== undefined) throw new InputError(`${problem} Relink the sound, or mute its clip.`);
    }
    const { path } = bench.state.document;
    const { sampleRate, seconds } = given;
    const shelf = bench.sounds.snapshot(audibleClips(piece), { seconds });
    return {
      piece,
      shelf,
      sampleRate,
      seconds,
      output: resolve(given.path),
      inputs: path ? [path] : [],
      inBackground: true,
    };
  }

  return {
    handlers: {
      async 'export.adm'(given) {
        const taken = await snapshot(given);
        job.begin('adm', taken.output, (watch) => exportAdm({ ...taken, ...watch, tracks: given.tracks }));
      },
      async 'export.reaper'(given) {
        const { layout, bits, sampleRate } = given;
        const taken = await snapshot(given);
        const venue = studioSpatialiser(bench, sampleRate, layout ?? undefined);
        job.begin('reaper', taken.output, async (watch) => {
          const report = await exportReaper({ ...taken, ...watch, venue, bits });
          return { ...report, warnings: [...venue.warnings, ...report.warnings] };
        });
      },
      async 'export.list'(given) {
        // A list has no sample rate. This one serves only to find where the piece ends.
        const taken = await snapshot({ ...given, sampleRate: 48_000 });
        job.begin('list', taken.output, (watch) => exportList({ ...taken, ...watch }));
      },
      'export.collect'(given) {
        const name = portableStem(given.name, 'Untitled');
        const output = join(resolve(given.parent), name);
        job.begin('collect', output, (watch) =>
          collect({ ...watch, piece: bench.withLoop(bench.work.piece), name, output }),
        );
      },
      'export.cancel': () => job.cancel(),
      'export.layouts': () => builtInLayouts().map((layout) => ({ name: layout.name, channels: channelCount(layout) })),
      'recording.inspect': ({ paths }) => inspectRecording(paths),
      'recording.check': (choice) => checkRecording(bench, choice),
      'recording.add': (choice) => addRecording(bench, choice, choice.start),
    },
    close: () => job.cancel(),
  };
}
