import type { IpcMainEvent, WebContents } from 'electron';
import * as z from 'zod';
import { INPUT_SHAPE } from '../scene/input-shape';
import { type FromRenderer, RENDERER_CHANNELS } from './channels';
import { PAGE_URL } from './lockdown';
import { warn } from './log';

const LONGEST_REASON = 500;
const LONGEST_STACK = 4000;

const reason = z.string().transform((text) => text.slice(0, LONGEST_REASON).replace(/\p{Cc}+/gu, ' '));

const SHAPES: { readonly [Channel in keyof FromRenderer]: z.ZodType<FromRenderer[Channel]> } = {
  ready: z.undefined(),
  drawn: z.undefined(),
  alive: z.undefined(),
  warning: reason,
  failed: reason,
  stack: z.string().transform((text) => text.slice(0, LONGEST_STACK).replace(/[^\P{Cc}\n]/gu, ' ')),
  input: INPUT_SHAPE,
};

export type Handlers = { readonly [Channel in keyof FromRenderer]: (message: FromRenderer[Channel]) => void };

/** The only way in from the renderer. A message passes if the panel's own page sent it, in its channel's shape. */
export function openGateway(contents: WebContents, handlers: Handlers): void {
  const reported = new Set<string>();
  const refuse = (what: string) => {
    if (!reported.has(what)) warn(`refused ${what}`);
    reported.add(what);
  };
  const isOurPage = ({ senderFrame }: IpcMainEvent) =>
    senderFrame === contents.mainFrame && senderFrame.url.split('?')[0] === PAGE_URL;

  const guard = <Channel extends keyof FromRenderer>(channel: Channel, handle: Handlers[Channel]) => {
    contents.ipc.on(channel, (event, message: unknown) => {
      if (!isOurPage(event)) {
        refuse(`a message on "${channel}" that did not come from the panel's page`);
        return;
      }
      const checked = SHAPES[channel].safeParse(message);
      if (checked.success) handle(checked.data);
      else refuse(`a malformed message on "${channel}" from the screen`);
    });
  };
  for (const channel of RENDERER_CHANNELS) guard(channel, handlers[channel]);
}
