# yaml-language-server: $schema=../schemas/preset.schema.json
description: Keep long and mixed Excel cells from being cut or read as Null. Needs IMEX=1.
settings:
  excel:
    TypeGuessRows:
      value: 0
      reason: Column types are chosen from the first 16384 rows instead of 8, so a long cell among them keeps its column from being cut at 255 characters.
      cost: Opening a large sheet takes longer, and later rows are still not looked at.
    ImportMixedTypes:
      value: Text
      reason: With IMEX=1, a column of mixed types is read as text, so no cell comes back Null.
      cost: Numbers and dates in such a column arrive as text, and its cells are still cut at 255 characters.
