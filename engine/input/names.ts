import type { Rule } from '../rules.js';

/** In the order of the Gamepad API's standard mapping. */
export const GAMEPAD_BUTTONS: readonly string[] = [
  'GamepadA',
  'GamepadB',
  'GamepadX',
  'GamepadY',
  'GamepadLeftBumper',
  'GamepadRightBumper',
  'GamepadLeftTrigger',
  'GamepadRightTrigger',
  'GamepadSelect',
  'GamepadStart',
  'GamepadLeftStick',
  'GamepadRightStick',
  'GamepadUp',
  'GamepadDown',
  'GamepadLeft',
  'GamepadRight',
];
export const STICKS: readonly string[] = ['GamepadLeftX', 'GamepadLeftY', 'GamepadRightX', 'GamepadRightY'];
/** In the order of the bits of `PointerEvent.buttons`. A touch or a pen is `Pointer`. */
export const POINTER_BUTTONS: readonly string[] = ['Pointer', 'PointerRight', 'PointerMiddle'];
export const MAX_GAMEPADS = 4;
export const MAX_POINTERS = 10;

const KEY_CODE =
  /^(Key[A-Z]|Digit\d|F\d\d?|Arrow(Up|Down|Left|Right)|(Shift|Control|Alt|Meta|Bracket)(Left|Right)|Page(Up|Down)|(Numpad|Intl|Lang|Media|Audio|Browser|Launch)\w+|(Caps|Num|Scroll)Lock|Space|Enter|Escape|Tab|Back(space|quote|slash)|Delete|Insert|Home|End|Minus|Equal|Semicolon|Quote|Comma|Period|Slash|Pause|PrintScreen|ContextMenu|Help|(Non)?Convert|KanaMode)$/;

export const aButton: Rule = {
  expects: `a key's code such as "KeyA", "Digit1", "Space" or "ArrowLeft", a pointer button such as "Pointer", or a gamepad button such as "GamepadA"`,
  accepts: (name) =>
    typeof name === 'string' &&
    (KEY_CODE.test(name) || POINTER_BUTTONS.includes(name) || GAMEPAD_BUTTONS.includes(name)),
};
