import type { Rule } from '../rules.js';
import type { Plugin } from './plugin.js';

export const aPlugin: Rule = {
  expects: 'a plugin made by definePlugin',
  accepts: (value) => (value as Plugin | undefined)?.isPlugin === true,
};
