# `npm run dist` builds from this. scripts/dist.ts adds what marks a test build.
appId: game.cardwright.app
productName: Cardwright
copyright: Copyright © 2026 The Cardwright contributors
artifactName: ${name}-${version}-${os}-${arch}.${ext}
icon: packaging/icon.png
directories:
  output: release
  buildResources: packaging

# Every dependency is already in the bundles.
npmRebuild: false
files:
  - dist/**
  - "!dist/**/*.map"
  - "!dist/main/{cli,simulate-worker,download-watcher}.cjs"
  - "!dist/licences.txt"
# Outside the archive, where a card author can read them.
extraResources:
  - content
  - from: dist/licences.txt
    to: licences.txt

# scripts/dist.ts also turns off grantFileProtocolExtraPrivileges, a fuse that the fallback Electron lacks.
electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  enableEmbeddedAsarIntegrityValidation: true
  onlyLoadAppFromAsar: true
  # The app keeps no cookies, and encrypting them would ask for the player's keychain.
  enableCookieEncryption: false
  resetAdHocDarwinSignature: true

linux:
  target: [AppImage, deb, tar.gz]
  executableName: cardwright
  # Under Wayland a window gets its icon only from a .desktop file named as in package.json.
  syncDesktopName: true
  category: Game;CardGame
  maintainer: The Cardwright contributors
  vendor: The Cardwright contributors
appImage:
  # Left unset, this becomes --no-sandbox.
  executableArgs: []
win:
  target: nsis
nsis:
  oneClick: false
  allowToChangeInstallationDirectory: true
mac:
  target:
    - target: dmg
      arch: [arm64, x64]
  # The oldest that Electron 45 runs on.
  minimumSystemVersion: "13.0"
  category: public.app-category.card-games

publish: null
