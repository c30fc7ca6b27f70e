printWidth: 120
singleQuote: true
overrides:
  # JScript takes no trailing comma.
  - files: '*.js'
    options:
      trailingComma: none
