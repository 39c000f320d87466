import { execFileSync, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { Describer } from '../../../../core/base/signal/describer';
import { openSoundFile } from '../../../../main/io/sound-files/open-sound-file';
import { readFrames } from '../../../../main/io/sound-files/read-frames';
import { soundPath } from '../../../../main/material/sound-paths';

const python = ['python3', '/usr/bin/python3'].find(
  (name) => spawnSync(name, ['-c', 'import scipy, soundfile']).status === 0,
);

(python ? test : test.skip)('descriptors agree with those of NumPy and SciPy (needs them, and soundfile)', async () => {
  // Not the chime: its partials are not harmonic, and several periods fit it about equally well.
  const paths = ['thud', 'breath', 'wood', 'bowed-metal', 'droplet'].map((name) => soundPath(`palette:${name}`));
  const wanted = JSON.parse(execFileSync(python, [join(__dirname, 'reference.py'), ...paths], { encoding: 'utf8' }));
  for (const [index, path] of paths.entries()) {
    const file = await openSoundFile(path);
    const samples = new Float32Array(file.frames);
    readFrames(file, 0, samples);
    const describer = new Describer(file.sampleRate);
    describer.push(samples);
    const [found, reference] = [describer.finish(), wanted[index]];
    for (const name of ['duration', 'temporalCentroid']) expect(found[name]).toBeCloseTo(reference[name], 2);
    for (const name of ['amplitude', 'centroid', 'flatness']) expect(found[name] / reference[name]).toBeCloseTo(1, 1);
    expect(Math.abs(found.clarity - reference.clarity)).toBeLessThan(0.15);
    if (reference.clarity > 0.9) expect(found.pitch / reference.pitch).toBeCloseTo(1, 1);
  }
});
