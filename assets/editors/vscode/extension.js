// Starts `esl lsp`, which does all the work.
const { workspace } = require('vscode');
const { LanguageClient } = require('vscode-languageclient/node');

let client;

exports.activate = () => {
  const [command, ...args] = workspace.getConfiguration('esl').get('command');
  const fileEvents = workspace.createFileSystemWatcher('**/*.{eal,inc,pub,pri,toml,ini}');
  client = new LanguageClient(
    'esl',
    'ESL Panel',
    // On Windows npm's command is esl.cmd, which only a shell finds.
    { command, args: [...args, 'lsp'], options: { shell: process.platform === 'win32' && command === 'esl' } },
    { documentSelector: [{ language: 'esl' }], synchronize: { fileEvents } },
  );
  return client.start();
};

exports.deactivate = () => client?.stop();
