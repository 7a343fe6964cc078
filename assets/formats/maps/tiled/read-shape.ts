import { aNumberFrom } from '../../../../engine/rules.js';
import type { MapObject, MapText } from '../../../tile-maps/map-layer.js';
import { Fields } from '../../fields.js';
import { aDistance, aSize, readMapColor } from '../map-files.js';
import { readChoice } from './read-raw-map.js';

export interface Outline {
  readonly shape: MapObject['shape'];
  readonly width: number;
  readonly height: number;
  readonly rotation: number;
  /** The points of a polygon or polyline, or else the box's corners. They are relative to the object and unrotated. */
  readonly corners: readonly { x: number; y: number }[];
}

export function readOutline(object: Fields): Outline {
  const [width, height] = ['width', 'height'].map((side) =>
    object.number(side, object.has('gid') || object.has('text') ? aSize : aDistance, 0),
  );
  const rotation = (object.number('rotation', aDistance, 0) * Math.PI) / 180;
  const line = (['polygon', 'polyline'] as const).find((name) => object.has(name));
  if (line) {
    const points = object.list(line).map((point) => new Fields(`${object.location}: a point`, point));
    const corners = points.map((point) => ({ x: point.number('x', aDistance), y: point.number('y', aDistance) }));
    return { shape: line, width, height, rotation, corners };
  }
  const shape = (['ellipse', 'capsule', 'point'] as const).find((name) => object.flag(name));
  const corners = [0, 1, 3, 2].map((corner) => ({ x: corner & 1 ? width : 0, y: corner & 2 ? height : 0 }));
  return { shape: shape ?? (object.has('text') ? 'text' : 'rectangle'), width, height, rotation, corners };
}

export function readText(object: Fields): MapText {
  const fields = object.fields('text');
  const family = fields.text('fontfamily', '').replace(/["\\\n\r]/g, '');
  const isGeneric = /^(serif|sans-serif|monospace|cursive|fantasy|)$/.test(family);
  const style = `${fields.flag('italic') ? 'italic ' : ''}${fields.flag('bold') ? 'bold ' : ''}`;
  const size = fields.number('pixelsize', aNumberFrom(1, 65536), 16);
  const align = readChoice(fields, 'halign', ['left', 'center', 'right', 'justify']);
  const baseline = readChoice(fields, 'valign', ['top', 'center', 'bottom']);
  return {
    text: fields.text('text', ''),
    font: `${style}${size}px ${isGeneric ? family || 'sans-serif' : `"${family}", sans-serif`}`,
    color: readMapColor(fields, 'color', 0),
    align: align === 'justify' ? 'left' : align,
    baseline: baseline === 'center' ? 'middle' : baseline,
    wraps: fields.flag('wrap'),
  };
}
