// Encodes half a second of a tone in each format that the tests read. It needs FFmpeg, which the tests themselves do not.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const TONE = '-v error -y -f lavfi -i sine=frequency=440:sample_rate=8000:duration=0.5 -bitexact';
const [AAC, OPUS] = ['-c:a aac -b:a 12k', '-c:a libopus -b:a 8k'];
const LATE = '-output_ts_offset 60 -page_duration 100000';
const FILES = {
  'tone.aac': AAC,
  'tone.flac': '-metadata_header_padding 0',
  'tone.m4a': AAC,
  'tone.mp3': '-c:a libmp3lame -b:a 16k',
  'tone.ogg': '-c:a libvorbis',
  'tone.opus': OPUS,
  'tone.webm': OPUS,
  // As a browser's recorder writes them, with no length at the start.
  'fragments.m4a': `${AAC} -movflags empty_moov -frag_duration 200000`,
  'recorded.webm': `${OPUS} -live 1`,
  'flac.oga': '-c:a flac',
  // With timestamps that start at 60 s.
  'late-flac.oga': `-c:a flac ${LATE}`,
  'late.ogg': `-c:a libvorbis ${LATE}`,
  'late.opus': `${OPUS} ${LATE}`,
  'late.m4a': `${AAC} ${LATE}`,
  'late.webm': `${OPUS} ${LATE}`,
  'late-recorded.webm': `${OPUS} ${LATE} -live 1`,
};

for (const [name, options] of Object.entries(FILES)) {
  execFileSync('ffmpeg', [
    ...`${TONE} ${options}`.split(' '),
    fileURLToPath(new URL(`tones/${name}`, import.meta.url)),
  ]);
}
