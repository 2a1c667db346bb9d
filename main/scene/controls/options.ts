import type { Font } from '../text/fonts';
import type { Validation } from './validation';

export type Side = 'left' | 'right' | 'top' | 'bottom';
export type Alignment = 'left' | 'center' | 'right';
export type Selection = 'single' | 'multiple' | 'no';

/** A control's definition, beyond its contents. Plain data, and part of a saved program. */
export interface ControlOptions {
  font?: Font;
  group?: string;
  readonly?: boolean;
  align?: Alignment;
  verticalAlign?: 'top' | 'center' | 'bottom';
  horizontalScrollBar?: boolean;
  verticalScrollBar?: boolean;

  help?: boolean;
  cancel?: boolean;
  verify?: boolean;
  default?: boolean;

  password?: boolean;
  required?: boolean;
  autotab?: boolean;
  /** The most characters that can be typed. */
  textSize?: number;
  validation?: Validation;
  wordWrap?: boolean;
  ignoreTab?: boolean;
  /** The most pixels that typed text may take. */
  textWidth?: number;
  textHeight?: number;

  multipleSelection?: boolean;
  sort?: 'ascending' | 'descending';

  alphanumeric?: boolean;
  noBorder?: boolean;
  zeroPad?: boolean;
  vertical?: boolean;
  home?: Side;
  scaleSide?: Side;

  editKey?: string;
  columnDelimiter?: string;
  rowDelimiter?: string;
  columnGrid?: boolean;
  rowGrid?: boolean;
  columnHeadings?: 'blank' | 'letters' | 'numbers' | 'text' | 'hide';
  rowHeadings?: 'blank' | 'numbers' | 'hide';
  rowHeadingWidth?: number;
  columnSelection?: Selection;
  rowSelection?: Selection;
  fixedColumns?: boolean;
}
