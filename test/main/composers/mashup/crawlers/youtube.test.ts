import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { only, repositoryRig, tone } from '../repository/rig';

const rig = repositoryRig();

const WORKING = `case "$*" in
  *--flat-playlist*) echo '{"entries":[null,{"id":"--exec=x y"},{"id":"live_stream","live_status":"is_live"},
    {"id":"-aBcDeFgH12","title":"Night train","duration":184,"description":null}]}' ;;
  *) while [ "$1" != -P ]; do shift; done; cp "$here/tone.wav" "$2/sound.wav"; cat "$here/video.json" ;;
esac`;

async function withStandIn(script: string, video = {}, setup = {}) {
  const here = rig.newFolder();
  const ytDlp = join(here, 'yt dlp');
  const logging = `printf '%s\\n' "$@" "key=$SPINDRIFT_FREESOUND_KEY" '' >> "$here/calls"`;
  writeFileSync(ytDlp, `#!/bin/sh\nhere=$(dirname "$0")\n${logging}\n${script}\n`, { mode: 0o755 });
  writeFileSync(join(here, 'tone.wav'), tone());
  writeFileSync(
    join(here, 'video.json'),
    JSON.stringify({ title: 'Night train', uploader: 'Ana', tags: ['rails'], ...video }),
  );
  const calls = () =>
    readFileSync(join(here, 'calls'), 'utf8')
      .trim()
      .split('\n\n')
      .map((call) => call.split('\n'));
  const settings = { shares: only({ youtube: 1 }) };
  return { calls, ...(await rig.open({ access: { online: true, ytDlp }, settings, patience: 30, ...setup })) };
}

(process.platform === 'win32' ? describe.skip : describe)('with a stand-in for yt-dlp', () => {
  test('words and ids are never options or commands, and the key is not passed on', async () => {
    process.env.SPINDRIFT_FREESOUND_KEY = 'k3y-0f-the-user';
    const license = 'Creative Commons Attribution license (reuse allowed)';
    const { step, calls, words } = await withStandIn(WORKING, { license }, { seeds: ["--version; $(it's)"] });
    const [sound] = await step(1);
    const address = 'https://www.youtube.com/watch?v=-aBcDeFgH12';
    expect(sound).toMatchObject({
      music: true,
      tags: ['rails'],
      credit: { author: 'Ana', address, licence: { code: 'by' } },
    });
    expect(calls().map((call) => [call[0], ...call.slice(-3)])).toEqual([
      ['--ignore-config', '--', "ytsearch15:version it's", 'key='],
      ['--ignore-config', '--', address, 'key='],
    ]);
    expect(words()).toContain('rails');
  });

  test('a video without a licence is taken only if any licence will do', async () => {
    const strict = await withStandIn(WORKING);
    expect(await strict.step(1)).toEqual([]);
    expect(readdirSync(strict.folder).sort()).toEqual(['genome.json', 'in-use']);
    const lax = await withStandIn(WORKING, {}, { settings: { shares: only({ youtube: 1 }), licences: 'any' } });
    expect(await lax.step(1)).toMatchObject([{ credit: { licence: { name: 'all rights reserved' } } }]);
  });

  test.each([
    ['echo "ERROR: this client has been rate-limited" >&2; exit 1', /turning this computer away/, 3599],
    ['exit 2', /Update it/, 0],
    ['echo rubbish', /not JSON/, 0],
    ['exec yes', /far more than/, 0],
    ['exec sleep 30', /did not finish/, 0],
    [WORKING.replace('cp ', ': '), /passed over/, 0],
  ])('rests after fault %#', async (script, note, later) => {
    const timeLimits = { reply: script.includes('sleep') ? 0.03 : 10 };
    const { step, status, clock } = await withStandIn(script, {}, { timeLimits });
    expect(await step(1)).toEqual([]);
    clock.now = later;
    expect(status('youtube')).toMatchObject({ state: 'resting', note: expect.stringMatching(note) });
  });

  test('says so if it is not installed', async () => {
    const { step, warnings } = await withStandIn(
      '',
      {},
      { access: { online: true, ytDlp: join(rig.newFolder(), 'none') } },
    );
    await step();
    expect(warnings).toEqual([expect.stringMatching(/none cannot be run/)]);
  });
});
