appId: org.esl-panel.app
# This names the folder under /opt, and Chromium's sandbox fails on a path with a blank in it.
productName: esl-panel
artifactName: ${name}-${version}-${os}-${arch}.${ext}
directories:
  output: release
  buildResources: assets/icons
extraMetadata:
  main: dist/app.js
files:
  - dist/app.js
  - dist/app.js.map
  - dist/history-worker.js
  - dist/mqtt.js
  - dist/preload.js
  - dist/icon.png
  - dist/renderer/**
extraResources:
  - { from: dist/THIRD-PARTY-NOTICES.txt, to: THIRD-PARTY-NOTICES.txt }
  - from: assets/examples
    to: examples
# serialport ships Node-API binaries, which need no rebuild but cannot be loaded from inside an archive.
npmRebuild: false
asarUnpack:
  - node_modules/@serialport/bindings-cpp/prebuilds/**
  - node_modules/@photostructure/sqlite/prebuilds/**
electronLanguages: [en, en-US]
electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  onlyLoadAppFromAsar: true
  enableEmbeddedAsarIntegrityValidation: true
  grantFileProtocolExtraPrivileges: false
  # No cookie is ever stored, and a key for them would make a kiosk ask to unlock its keyring.
  enableCookieEncryption: false
  resetAdHocDarwinSignature: true
publish: null

linux:
  target:
    - { target: deb, arch: [x64, arm64] }
    - { target: AppImage, arch: [x64, arm64] }
  executableName: esl-panel
  category: Utility
  icon: assets/icons/icon.png
  maintainer: The ESL Panel contributors
  desktop:
    entry: { Name: ESL Panel }
  extraFiles:
    - { from: assets/linux/esl, to: esl }
    - { from: assets/linux/esl-panel.service, to: esl-panel.service }
deb:
  # On Ubuntu 24.04 the older name alone may be met by a shim.
  depends:
    [libgtk-3-0t64 | libgtk-3-0, libnss3, libasound2t64 | libasound2, libgbm1, libxss1, libxtst6, util-linux, xvfb]
  afterInstall: assets/linux/after-install
  afterRemove: assets/linux/after-remove
  fpm:
    - assets/linux/esl-panel.service=/usr/lib/systemd/user/esl-panel.service

appImage:
  # The default would turn Chromium's sandbox off.
  executableArgs: []

win:
  target:
    - { target: nsis, arch: [x64, arm64] }
  icon: assets/icons/icon.png
nsis:
  oneClick: false
  perMachine: true
  shortcutName: ESL Panel

mac:
  target:
    - { target: dmg, arch: [x64, arm64] }
  category: public.app-category.utilities
  icon: assets/icons/icon.png
  extendInfo: { CFBundleDisplayName: ESL Panel }
