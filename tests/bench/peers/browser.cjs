// Shows one page of a server on loopback, in a window that fills the screen.
const { app, BrowserWindow, screen, session } = require('electron');

void app.whenReady().then(() => {
  session.defaultSession.webRequest.onBeforeRequest(({ url }, answer) =>
    answer({ cancel: !/^(data:|blob:|(http|ws):\/\/127\.0\.0\.1:)/.test(url) }),
  );
  session.defaultSession.setSpellCheckerEnabled(false);
  const options = { ...screen.getPrimaryDisplay().bounds, frame: false, webPreferences: { spellcheck: false } };
  return new BrowserWindow(options).loadURL(process.env.PAGE_URL);
});
