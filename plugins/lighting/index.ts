export { Light, Lighting, NormalMap, Occluder, Unlit } from './lighting-plugin.js';
