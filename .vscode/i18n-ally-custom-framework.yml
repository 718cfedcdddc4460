# Tells the VS Code extension i18n Ally how keys are written here.
languageIds: [javascript, javascriptreact, typescript, typescriptreact]

usageMatchRegex:
  - '\bt(?:[A-Z]\w*)?\(\s*[''"`]({key})[''"`]'
  - '\bi18nKey=[''"]({key})[''"]'

# A call sets the namespace of the keys below it.
scopeRangeRegex: '(?:useTranslation|createTranslation)\(\s*\[?\s*[''"`](.*?)[''"`]'

monopoly: true
