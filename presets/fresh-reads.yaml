# yaml-language-server: $schema=../schemas/preset.schema.json
description: See other users' changes within half a second instead of five.
settings:
  jet:
    PageTimeout:
      value: 500ms
      reason: The cache is checked for changes ten times as often. Microsoft advises going no lower.
      cost: More reads of the file, and so more network traffic. A writer's own delay, normally another 500 ms outside a transaction, comes on top.
