// A module of its own, because only an import can run just before the import of howler.
import { shieldGlobals } from '../../platform/browser/sound/shield-globals.js';

export const restoreGlobals = shieldGlobals();
