// The entry point `kinora/plugin`.

export type { AssetTypeOptions } from './engine/assets/asset-file.js';
export { describe as describeValue } from './engine/describe.js';
export { BLEND_MODES } from './engine/drawing/blend.js';
export { withRule } from './engine/ecs/fields.js';
export type { StateHasher } from './engine/ecs/hasher.js';
export type { InspectorOverlay, InspectorTab, OverlayCanvas } from './engine/plugins/inspector.js';
export type { LightingOptions, LightWriter } from './engine/plugins/light-writer.js';
export type { Painter, QuadWriter } from './engine/plugins/painter.js';
export { parseColor } from './engine/plugins/parse-color.js';
export { type Plugin, withPlugin } from './engine/plugins/plugin.js';
export type {
  ComponentPresence,
  EntityCallback,
  EntityTable,
  PluginContext,
  SystemOptions,
} from './engine/plugins/plugin-context.js';
export type { PluginState } from './engine/plugins/plugin-state.js';
export { rules } from './engine/plugins/public-rules.js';
export { createRandomStream, type RandomStream } from './engine/plugins/random-stream.js';
export type { Phase, SystemReference } from './engine/plugins/schedule.js';
export { check, checkOptions, type Rule } from './engine/rules.js';
export { addLighting } from './platform/add-lighting.js';
export { definePlugin, getPlugin, type PluginOptions, startPlugin } from './plugins/core/define-plugin.js';
export { type ListenerWatch, watchListeners } from './plugins/core/events/watch-listeners.js';
export { readWorldMatrix } from './plugins/core/read-world-matrix.js';
