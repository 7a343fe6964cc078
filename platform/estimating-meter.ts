import { estimateMetrics, type TextMeter } from '../engine/text/text-meter.js';
import { createSegmenter } from '../renderers/text/segmenter.js';

/** For a host with no fonts. */
export function createEstimatingMeter(): TextMeter {
  const segmenter = createSegmenter();
  return { version: 0, ...segmenter, measure: (font, text) => estimateMetrics(font, segmenter.clusters(text)) };
}
