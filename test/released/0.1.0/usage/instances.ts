// Gives arguments to the generic types. It is compiled against both the released and the current declarations, and
// the results are compared.
import * as K from 'kinora';

const fields = {
  f32: K.f32(),
  f64: K.f64(),
  i32: K.i32(),
  u32: K.u32(),
  u8: K.u8(),
  bool: K.bool(),
  color: K.color(),
  entity: K.entity(),
  string: K.string<'calm' | 'cross'>('calm'),
  ref: K.ref<readonly number[]>([]),
};
export const Sample = K.defineComponent('Sample', fields);
declare const world: K.World;

export const values: K.Values<typeof fields> = world.get(1, Sample);
export const columns: K.Columns<typeof fields> = world.columns(Sample);
export const saved = K.readSave(world, K.defineSave('game', 'save', { best: K.f64() }));
export const componentTween = K.tween(world, 1, Sample);
export const objectTween = K.tween(world, { score: 0, label: '' });
export const input = K.readInput(world, K.defineControls({ actions: { fire: [] }, axes: { run: {} } }));
export const emitter = new K.Emitter<{ saved: string }>();
export declare function change(changes: K.Changes<typeof fields>): void;

type Extension =
  | 'png'
  | 'jpg'
  | 'jpeg'
  | 'gif'
  | 'webp'
  | 'avif'
  | 'bmp'
  | 'ico'
  | 'svg'
  | 'wav'
  | 'mp3'
  | 'ogg'
  | 'oga'
  | 'opus'
  | 'm4a'
  | 'aac'
  | 'flac'
  | 'weba'
  | 'webm'
  | 'mp4'
  | 'm4v'
  | 'mov'
  | 'ogv'
  | 'woff'
  | 'woff2'
  | 'ttf'
  | 'otf'
  | 'fnt'
  | 'tmx'
  | 'tmj'
  | 'ldtk'
  | 'css'
  | 'txt'
  | 'csv'
  | 'tsv'
  | 'md'
  | 'html'
  | 'htm'
  | 'js'
  | 'mjs'
  | 'glsl'
  | 'vert'
  | 'frag'
  | 'bin'
  | 'wasm'
  | 'zip';

export declare const byExtension: K.Assets<{ [Name in Extension]: `file.${Name}` }>;
export declare const byType: K.Assets<{ [Type in K.AssetType]: { src: 'file'; type: Type } }>;
export declare const byOtherMeans: K.Assets<{
  query: 'FILE.PNG?v=2';
  dataUrl: 'data:audio/wav;base64,';
  source: { src: 'file.png' };
  extensions: { src: 'file'; extensions: ['ogg'] };
  read: { src: 'file'; read: () => Promise<number> };
  reshape: { src: 'file.txt'; reshape: (text: string) => string[] };
  made: () => Promise<boolean>;
}>;
export declare const listeners: { [Name in keyof K.EntityEvents]: Parameters<K.EntityListener<Name>>[1] };
export declare const customEvent: Parameters<K.EntityListener<K.EventType<{ points: number }>>>[1];
