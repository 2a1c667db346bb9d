/** The kinds of object, by the words that define them. */

export const DIALOGS = ['dialog box', 'dialog region'] as const;
export const BUTTONS = ['push button', 'check box', 'radio button'] as const;
export const LABELS = ['group box', 'static text'] as const;
export const COMBINATIONS = ['combination box', 'dropdown combination box', 'dropdown list'] as const;
export const LISTS = ['list box', ...COMBINATIONS] as const;
export const CONTROLS = [
  ...BUTTONS,
  ...LABELS,
  ...LISTS,
  'entry field',
  'multiline entry field',
  'spin button',
  'slider',
  'table',
] as const;

const OUTSIDE_DIALOGS = [
  'key',
  'graphical region',
  'sense region',
  'textual region',
  'image region',
  ...DIALOGS,
] as const;

export type ObjectKind = (typeof OUTSIDE_DIALOGS)[number] | (typeof CONTROLS)[number];

export const isDialog = (kind: string): boolean => (DIALOGS as readonly string[]).includes(kind);
export const isControl = (kind: string): boolean => (CONTROLS as readonly string[]).includes(kind);
export const isLabel = (kind: string): boolean => (LABELS as readonly string[]).includes(kind);

/** A kind that is in neither list may stand in dialogs and in other regions alike. */
export const mayStandIn = (kind: string, parent: string): boolean =>
  !((isDialog(parent) ? OUTSIDE_DIALOGS : CONTROLS) as readonly string[]).includes(kind);
