// Encodes the one-frame videos in videos/. It needs FFmpeg 7 or later. Each is coded at 48 by 32 pixels.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const path = (name) => fileURLToPath(new URL(`videos/${name}`, import.meta.url));
const ffmpeg = (...options) => execFileSync('ffmpeg', ['-v', 'error', '-y', ...options.flat()]);
const BARE = ['-fflags', '+bitexact', '-map_metadata', '-1'];

for (const container of ['webm', 'mp4']) {
  for (const [name, aspect] of Object.entries({ square: '1', wide: '2', tall: '10/11' })) {
    const source = ['-f', 'lavfi', '-i', `color=red:48x32,setsar=${aspect}`];
    ffmpeg(source, '-frames:v', '1', '-c:v', 'libvpx-vp9', BARE, path(`${name}.${container}`));
  }
  for (const [name, degrees] of [
    ['square', 90],
    ['square', 180],
    ['wide', 270],
  ]) {
    const source = ['-display_rotation', `${degrees}`, '-i', path(`${name}.${container}`)];
    ffmpeg(source, '-c', 'copy', BARE, path(`${name}-${degrees}.${container}`));
  }
}
