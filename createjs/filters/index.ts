import { classic } from '../core/classic.js';
import { Filter as OwnFilter } from './filter.js';

export type Filter = OwnFilter;
export const Filter = classic(OwnFilter);
