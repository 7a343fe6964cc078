// A demo describes its controls as data, and page/controls-view.ts turns them into HTML.

export type Setting = number | string | boolean;
export type Settings = Readonly<Record<string, Setting>>;

export type Control =
  | {
      readonly type: 'range';
      readonly value: number;
      readonly min: number;
      readonly max: number;
      readonly step: number;
    }
  | { readonly type: 'color'; readonly value: string }
  | { readonly type: 'checkbox'; readonly value: boolean }
  | { readonly type: 'select'; readonly value: string; readonly options: readonly string[] };

export const slider = (value: number, min: number, max: number, step = max - min > 10 ? 1 : 0.01) =>
  ({ type: 'range', value, min, max, step }) as const;

export const swatch = (value: string) => ({ type: 'color', value }) as const;

export const toggle = (value: boolean) => ({ type: 'checkbox', value }) as const;

/** The first option is the default. */
export const menu = <const Option extends string>(...options: Option[]) =>
  ({ type: 'select', value: options[0], options }) as const;
