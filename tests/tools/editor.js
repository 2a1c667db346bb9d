// An editor's side of the protocol, talking to the built `esl lsp` over its standard streams.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { relative } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { onTestFinished } from 'vitest';
import { createProtocolConnection, StreamMessageReader, StreamMessageWriter } from 'vscode-languageserver/node';
import { inProject } from '../support/command';
import { pathsWith } from '../support/folders';

const ABLE = {
  textDocument: {
    hover: { contentFormat: ['markdown'] },
    rename: { prepareSupport: true },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
    publishDiagnostics: { relatedInformation: true, tagSupport: { valueSet: [1] } },
  },
};

export async function editorWith(files, capabilities = ABLE) {
  const path = pathsWith(files);
  const server = spawn(process.execPath, [inProject('dist/esl.js'), 'lsp', '--stdio']);
  const connection = createProtocolConnection(
    new StreamMessageReader(server.stdout),
    new StreamMessageWriter(server.stdin),
  );
  onTestFinished(() => {
    connection.dispose();
    server.kill();
  });
  const uriOf = (name) => (name.startsWith('untitled:') ? name : pathToFileURL(path(name)).href);
  const nameOf = (uri) => (uri.startsWith('untitled:') ? uri : relative(path(), fileURLToPath(uri)));
  const texts = new Map();
  let version = 0;

  const editor = {
    path,
    nameOf,
    connection,
    status: once(server, 'exit').then(([code]) => code),
    /** The latest for each file. */
    diagnostics: {},
    messages: [],

    /** Opens a file, or replaces its text. A `|` in the text marks the caret. */
    async type(name, marked = readFileSync(path(name), 'utf8')) {
      const text = marked.replace('|', '');
      const textDocument = { uri: uriOf(name), version: ++version };
      const lines = marked.split('|')[0].split('\n');
      editor.caret = { textDocument, position: { line: lines.length - 1, character: lines.at(-1).length } };
      await (texts.has(name)
        ? connection.sendNotification('textDocument/didChange', { textDocument, contentChanges: [{ text }] })
        : connection.sendNotification('textDocument/didOpen', {
            textDocument: { ...textDocument, languageId: 'esl', text },
          }));
      texts.set(name, text);
    },

    close: (name) => connection.sendNotification('textDocument/didClose', { textDocument: { uri: uriOf(name) } }),
    ask: (method, more) => connection.sendRequest(`textDocument/${method}`, { ...editor.caret, ...more }),

    /** Locations as `FILE:LINE:COLUMN`. */
    async places(method, more) {
      const found = await editor.ask(method, more);
      return found.map(({ uri, range: { start } }) => `${nameOf(uri)}:${start.line + 1}:${start.character + 1}`).sort();
    },
  };
  connection.onNotification('textDocument/publishDiagnostics', ({ uri, diagnostics }) => {
    editor.diagnostics[nameOf(uri)] = diagnostics;
  });
  for (const kind of ['show', 'log'])
    connection.onNotification(`window/${kind}Message`, ({ message }) => editor.messages.push(message));
  connection.listen();
  editor.server = await connection.sendRequest('initialize', { processId: null, rootUri: uriOf('.'), capabilities });
  await connection.sendNotification('initialized', {});
  return editor;
}
