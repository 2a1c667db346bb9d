/** The language server, on standard input and output. */
import {
  createConnection,
  MessageType,
  type ServerCapabilities,
  ShowMessageNotification,
  type TextDocumentPositionParams,
  StreamMessageReader,
  StreamMessageWriter,
  TextDocuments,
  TextDocumentSyncKind,
} from 'vscode-languageserver/node';
import { traceOf } from '../../system/stack-traces';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { version } from '../../../package.json';
import { Client, inItsLifetime } from './capabilities';
import { completions } from './completion';
import { diagnosticsByUri } from './diagnostics';
import { definitions, hover, references } from './navigation';
import { outline } from './outline';
import type { Caret } from './positions';
import { renamable, rename } from './rename';
import { pathOf, Workspace } from './workspace';

/** How long typing must pause before the program is checked. */
const PAUSE_MS = 150;

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  definitionProvider: true,
  referencesProvider: true,
  hoverProvider: true,
  documentSymbolProvider: true,

  completionProvider: { triggerCharacters: ['.'] },
};

/** The process ends when the client says so, or closes the stream. */
export function serve(): void {
  const writer = new StreamMessageWriter(process.stdout);
  const connection = createConnection(new StreamMessageReader(process.stdin), writer, {
    messageStrategy: inItsLifetime(writer),
  });
  process.stdin.on('end', () => process.exit(isShutDown ? 0 : 1));
  let isShutDown = false;
  let editor = new Client();
  const documents = new TextDocuments(TextDocument);
  const workspace = new Workspace();
  let published: string[] = [];

  const publish = (): void => {
    const byUri = diagnosticsByUri(workspace);
    for (const uri of new Set([...byUri.keys(), ...published]))
      void connection.sendDiagnostics({
        uri,
        version: documents.get(uri)?.version,
        diagnostics: byUri.get(uri)?.map(editor.diagnostic) ?? [],
      });
    published = [...byUri.keys()];
  };
  let timer: NodeJS.Timeout | undefined;
  const checkSoon = (): void => {
    clearTimeout(timer);
    timer = setTimeout(() => {
      try {
        publish();
      } catch (thrown) {
        connection.console.error(`ESL Panel itself failed: ${String(thrown)}\n${traceOf(thrown)}`);
      }
    }, PAUSE_MS);
  };
  const diskChanged = (): void => {
    workspace.forget();
    checkSoon();
  };
  const atCaret =
    <Parameters extends TextDocumentPositionParams, Result>(answer: (caret: Caret, parameters: Parameters) => Result) =>
    (parameters: Parameters): Result | undefined => {
      const path = pathOf(parameters.textDocument.uri);
      const [project] = workspace.projectsOf(path);
      return project && answer({ ...parameters.position, project, path }, parameters);
    };

  connection.onInitialize((client) => {
    // eslint-disable-next-line @typescript-eslint/no-deprecated -- Many clients send nothing else.
    const roots = client.workspaceFolders?.map(({ uri }) => uri) ?? [client.rootUri ?? []].flat();
    workspace.roots = roots.map(pathOf);
    editor = new Client(client.capabilities.textDocument);
    const renameProvider = editor.preparesRenames ? { prepareProvider: true } : true;
    return { capabilities: { ...CAPABILITIES, renameProvider }, serverInfo: { name: 'esl', version } };
  });
  connection.onShutdown(() => {
    isShutDown = true;
    clearTimeout(timer);
  });
  documents.onDidOpen(({ document }) => workspace.open(document));
  documents.onDidChangeContent(checkSoon);
  documents.onDidSave(diskChanged);
  documents.onDidClose(({ document }) => {
    workspace.close(document);
    checkSoon();
  });
  connection.onDidChangeWatchedFiles(diskChanged);

  connection.onDefinition(atCaret((caret) => definitions(caret, workspace)));
  connection.onReferences(atCaret((caret, { context }) => references(caret, workspace, context.includeDeclaration)));
  connection.onHover(atCaret((caret) => editor.hover(hover(caret))));
  connection.onCompletion(atCaret(completions));
  connection.onPrepareRename(atCaret((caret) => renamable(caret, workspace)));
  connection.onRenameRequest(
    atCaret((caret, { newName }) => {
      const { changes, caveat: message } = rename(caret, newName, workspace);
      if (message)
        void connection.sendNotification(ShowMessageNotification.type, { type: MessageType.Warning, message });
      return { changes };
    }),
  );
  connection.onDocumentSymbol(({ textDocument: { uri } }) => {
    const [project] = workspace.projectsOf(pathOf(uri));
    return project && editor.symbols(uri, outline(project.names, pathOf(uri)));
  });

  documents.listen(connection);
  connection.listen();
}
