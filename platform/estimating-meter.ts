import { estimateMetrics, type TextMeter } from '../engine/text/text-meter.js';
import { createSegmenter } from '../renderers/text/segmenter.js';

/** Creates a text meter that estimates sizes, for a host that has no fonts. */
export function createEstimatingMeter(): TextMeter {
  const segmenter = createSegmenter();
  return { version: 0, ...segmenter, measure: (font, text) => estimateMetrics(font, segmenter.clusters(text)) };
}
