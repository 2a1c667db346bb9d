/** How the explainer names responses, blocks and text. */
import { describeResponse } from '../../language/describe';
import { quote } from '../../language/escapes';
import type { Response } from '../../language/program';
import { shortName, type Span } from '../../language/source';
import type { ResponseTable } from '../dispatch/response-table';

const LONGEST_TEXT = 120;

const place = ({ file, line }: Span): string => `(${shortName(file)}:${line})`;

export const responseAt = (response: Response, event?: string): string =>
  `the ${describeResponse(response, event)} ${place(response.at)}`;

export function blockAt({ manner, name, at }: ResponseTable['block']): string {
  return [manner !== 'plain' && manner, 'block', name, at && place(at)].filter(Boolean).join(' ');
}

export const brief = (text: string): string =>
  quote(text.slice(0, LONGEST_TEXT)) + (text.length > LONGEST_TEXT ? '...' : '');
