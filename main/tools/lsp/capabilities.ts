/** Keeps the server to what the protocol and the client allow. */
import {
  type ClientCapabilities,
  type Diagnostic,
  type DocumentSymbol,
  ErrorCodes,
  type Hover,
  type MarkupContent,
  MarkupKind,
  Message,
  type MessageStrategy,
  type MessageWriter,
  type ResponseMessage,
  type SymbolInformation,
} from 'vscode-languageserver/node';

/** Refuses requests before `initialize` and after `shutdown`, and drops all notifications then but `exit`. */
export function inItsLifetime(writer: MessageWriter): MessageStrategy {
  let stage: 'new' | 'running' | 'shut down' = 'new';
  return {
    handleMessage(message, next) {
      const method = 'method' in message ? message.method : undefined;
      const isDue =
        method === undefined || method === 'exit' || stage === (method === 'initialize' ? 'new' : 'running');
      if (isDue && method === 'initialize') stage = 'running';
      if (isDue && method === 'shutdown') stage = 'shut down';
      if (isDue) next(message);
      if (isDue || !Message.isRequest(message)) return;
      const code = stage === 'new' ? ErrorCodes.ServerNotInitialized : ErrorCodes.InvalidRequest;
      const refusal: ResponseMessage = {
        jsonrpc: '2.0',
        id: message.id,
        error: { code, message: `the server is ${stage}` },
      };
      void writer.write(refusal);
    },
  };
}

export class Client {
  constructor(private readonly can: ClientCapabilities['textDocument'] = {}) {}

  get preparesRenames(): boolean {
    return this.can?.rename?.prepareSupport === true;
  }

  readonly diagnostic = ({ tags, relatedInformation, ...rest }: Diagnostic): Diagnostic => ({
    ...rest,
    tags: this.can?.publishDiagnostics?.tagSupport && tags,
    relatedInformation: this.can?.publishDiagnostics?.relatedInformation ? relatedInformation : undefined,
  });

  hover(hover: Hover | undefined): Hover | undefined {
    if (!hover || this.can?.hover?.contentFormat?.includes(MarkupKind.Markdown)) return hover;
    const value = (hover.contents as MarkupContent).value.replace(/^```\w*\n?/gm, '').replace(/\\(\W)/g, '$1');
    return { ...hover, contents: { kind: MarkupKind.PlainText, value } };
  }

  symbols(uri: string, symbols: DocumentSymbol[]): DocumentSymbol[] | SymbolInformation[] {
    const flat = (level: DocumentSymbol[], containerName?: string): SymbolInformation[] =>
      level.flatMap(({ name, kind, range, children = [] }) => [
        { name, kind, location: { uri, range }, containerName },
        ...flat(children, name),
      ]);
    return this.can?.documentSymbol?.hierarchicalDocumentSymbolSupport ? symbols : flat(symbols);
  }
}
