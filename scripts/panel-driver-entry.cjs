// What the panel driver gives Electron to run: the built shell, with a copy kept of all that it sends to its page.
const { app } = require('electron');

// Playwright reaches Electron through this function, which the fallback runtime's Node does not have.
process.getBuiltinModule ??= require;

const heard = {
  screen: undefined,
  strip: 0,
  layers: new Map(),
  screens: 0,
  drawings: 0,
  inFlight: 0,
  mostInFlight: 0,
  waiting: [],
};
globalThis.heard = heard;

function remember(patch) {
  if (patch.screen) Object.assign(heard, { screen: patch.screen, layers: new Map(), screens: heard.screens + 1 });
  heard.strip = patch.strip ?? (patch.screen ? 0 : heard.strip);
  for (const { id, keep, shapes } of patch.layers ?? []) {
    heard.layers.set(id, (heard.layers.get(id) ?? []).slice(0, keep).concat(shapes));
  }
  for (const id of patch.removedLayers ?? []) heard.layers.delete(id);
  heard.mostInFlight = Math.max(heard.mostInFlight, ++heard.inFlight);
}

app.once('web-contents-created', (_event, contents) => {
  heard.contents = contents;
  const send = contents.send.bind(contents);
  contents.send = (channel, patch) => {
    if (channel === 'patch') remember(patch);
    send(channel, patch);
  };
  contents.on('ipc-message', (_message, channel) => {
    if (channel === 'ready' || channel === 'drawn') heard.inFlight = 0;
    if (channel === 'drawn') heard.drawings++;
    if (channel === 'drawn') for (const resolve of heard.waiting.splice(0)) resolve();
  });
});

require('../dist/shell.js');
