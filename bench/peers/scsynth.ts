import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { DOME, endOf, OUTPUT, SAMPLE_RATE, sourceIndex, type Job, type Renderer } from '../job';

/** PlayBuf into VBAP, as Audio Spray Gun plays its events, or else into sends with the given gains. */
function voiceProgram({ events: [first], output, sources }: Job): string {
  const sends = output?.sends(first) ?? [];
  const place = output ? sends.flatMap((_, i) => [`channel${i}`, `gain${i}`]) : ['azimuth', 'elevation'];
  const read = 'PlayBuf.ar(1, buffer, rate, 1, start, doneAction: 2)';
  const envelope = first.length ? ` * EnvGen.ar(Env.triangle(${first.attack + first.release}), doneAction: 2)` : '';
  const outs = output
    ? sends.map((_, i) => `Out.ar(channel${i}, sound * gain${i});`).join(' ')
    : `Out.ar(0, VBAP.ar(16, sound, ${sources.length}, azimuth, elevation));`;
  // With every channel fed, one Out does, and fully spread events need no gains.
  const alike = sends.every(([, gain]) => Math.abs(gain - sends[0][1]) < 1e-6);
  const all = alike ? `(sound * gain0) ! ${sends.length}` : `sound * [${sends.map((_, i) => `gain${i}`).join()}]`;
  return `{ |buffer, rate, gain, start, ${place.join(', ')}|
    var sound = ${read}${envelope} * gain;
    ${sends.length === output?.channels ? `Out.ar(0, ${all});` : outs}
  }`;
}

/** The language only writes the score for the server. */
function scoreProgram(job: Job, controls: number): string {
  const { sources } = job;
  const directions = JSON.stringify(DOME.speakers.map(({ azimuth, elevation }) => [azimuth, elevation]));
  const reads = sources.map(({ name }, index) => `[0.0, [\\b_allocRead, ${index}, "${name}"]]`);
  return `
    try {
      var matrices = VBAPSpeakerArray(3, ${directions}).getSetsAndMatrices;
      var voice = SynthDef(\\voice, ${voiceProgram(job)});
      var events = CSVFileReader.read("sc-events.csv", true).collect { |row|
        var e = row.collect(_.asFloat);
        [e[0], [\\s_new, \\voice, -1, 1, 0] ++ ${controls}.collect { |i| [i, e[i + 1]] }.flatten]
      };
      var start = [0.0, [\\d_recv, voice.asBytes],
        [\\b_alloc, ${sources.length}, matrices.size], [\\b_setn, ${sources.length}, 0, matrices.size] ++ matrices];
      Score.write([start, ${reads.join()}] ++ events ++ [[${endOf(job)}, [\\c_set, 0, 0]]], "score.osc");
      0.exit;
    } { |error| error.reportError; 1.exit };
  `;
}

export const scsynth: Renderer = {
  name: 'scsynth',
  needs: ['scsynth', 'sclang'],
  prepare(job) {
    const rows = job.events.map((e) => {
      const buffer = sourceIndex(job, e);
      const { sampleRate } = job.sources[buffer];
      const place = job.output
        ?.sends(e)
        .sort((a, b) => a[0] - b[0])
        .flat() ?? [e.azimuth, e.elevation];
      const own = [buffer, (e.rate * sampleRate) / SAMPLE_RATE, e.gain, e.offset * sampleRate];
      // Every event follows the set-up, which sorting by time alone would not ensure.
      return [e.time + 1e-6, ...own, ...place].map((n) => n.toFixed(9));
    });
    writeFileSync(join(job.folder, 'sc-events.csv'), rows.join('\n'));
    writeFileSync(join(job.folder, 'score.scd'), scoreProgram(job, rows[0].length - 1));
    const sandbox = process.getuid?.() === 0 ? { QTWEBENGINE_CHROMIUM_FLAGS: '--no-sandbox' } : {};
    const env = { ...process.env, QT_QPA_PLATFORM: 'offscreen', ...sandbox };
    execFileSync('sclang', ['score.scd'], { cwd: job.folder, env, stdio: 'pipe', timeout: 300_000 });
    const outputs = String(job.output?.channels ?? DOME.speakers.length);
    const server = ['-o', outputs, '-i', '0', '-z', '512', '-n', '4096', '-m', '262144', '-D', '0', '-V', '-1'];
    return ['scsynth', ...server, '-N', 'score.osc', '_', OUTPUT, String(SAMPLE_RATE), 'WAV', 'int24'];
  },
};
