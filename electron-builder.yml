appId: dev.specboard.app
productName: Specboard
icon: resources/icon.png
directories:
  output: dist
# Everything else is bundled into out/. Electron is a dependency only for the npm package's sake.
files:
  - out/**
  - resources/**
  - "!node_modules/**"
  - node_modules/{chardet,iconv-lite,safer-buffer}/**
extraMetadata:
  dependencies: null
npmRebuild: false
publish: null
mac:
  category: public.app-category.developer-tools
  target: dmg
win:
  target: nsis
linux:
  category: Development
  executableName: specboard
  target: AppImage
