title: The text driver
subkey: Engines\Text
profileSubkey: Engines\Text
notes:
  - One of Microsoft's pages puts these values under ISAM Formats. The engine installs them under Engines.
settings:
  MaxScanRows:
    type: REG_DWORD
    kind: number
    default: 25
    unit: rows
    special: { 0: the whole file }
    meaning: How many rows the driver looks at to choose each column's type.
    risk: A later value that does not fit the chosen type is not read correctly. Looking at more rows takes longer.
    notes:
      - &schema A schema.ini beside the data wins for the files that it names.
    keywords: [csv]
    sources: &usual [installed, Q245524, text-driver, schema-ini]
  FirstRowHasNames:
    type: REG_BINARY
    kind: switch
    default: 1
    meaning: The first line of a file holds the column names.
    notes:
      - In a schema.ini, which wins for the files that it names, this is ColNameHeader.
    keywords: [csv, header, hdr]
    sources: *usual
  CharacterSet:
    type: REG_SZ
    kind: choice
    default: { jet-3.5: OEM, jet-4.0: ANSI, ace: ANSI }
    choices: [ANSI, OEM, Unicode]
    pattern: { regex: '\d{1,5}', description: a code page number }
    meaning: The encoding of text files.
    risk: With the wrong one, characters outside ASCII are garbled.
    notes: [*schema]
    keywords: [csv, utf-8, accents, code page]
    sources: *usual
  Format:
    type: REG_SZ
    kind: choice
    default: CSVDelimited
    choices: [CSVDelimited, TabDelimited, FixedLength]
    pattern: { regex: 'Delimited\([^"]\)', description: Delimited(c) with any character c but a double quote }
    meaning: How the fields of a line are separated.
    notes:
      - *schema
      - FixedLength is documented only for schema.ini.
    keywords: [csv, delimiter, separator, semicolon]
    sources: *usual
  Extensions:
    type: REG_SZ
    kind: text
    default: txt,csv,tab,asc
    meaning: The file extensions that are shown when browsing for text data, with commas between them.
    sources: [installed, Q245524, text-driver]
  ExportCurrencySymbols:
    type: REG_BINARY
    kind: switch
    default: 1
    meaning: Currency columns are exported with their currency sign.
    sources: [installed, Q245524, text-driver]
  DisabledExtensions:
    type: REG_SZ
    kind: text
    default: { jet-4.0: '!txt,csv,tab,asc,tmp,htm,html', ace: null }
    onlyByName: true
    meaning: Probably the file extensions that the driver refuses, or after a leading ! the only ones that it accepts.
    risk: It is a security filter. Loosening it may let a query read or write other kinds of file.
    notes:
      - The meaning is not confirmed, and the default of ACE is not known.
    sources: [third-party]
  ImportFixedFormat:
    type: REG_SZ
    kind: choice
    default: { jet-4.0: RaggedEdge, ace: RaggedEdge }
    choices: [RaggedEdge, TrueFixedLength]
    meaning: Probably says whether a row of a fixed-width file may end early, at a line break.
    notes:
      - The meaning and the second choice are not confirmed.
      - &ace The default is reported for Jet 4.0. That ACE has the same is not confirmed.
    sources: [third-party]
  ImportMixedTypes:
    type: REG_SZ
    kind: choice
    default: { jet-4.0: Majority Type, ace: Majority Type }
    choices: [Majority Type, Text, Text RW]
    meaning: The type given to a column whose sampled rows hold several types.
    notes: [*ace]
    keywords: [csv]
    sources: [third-party]
  UseZeroMaxScanAs:
    type: REG_SZ
    kind: choice
    default: { jet-4.0: One, ace: One }
    choices: [None, One, All]
    meaning: Probably says how many rows the driver looks at when MaxScanRows is 0.
    notes:
      - The meaning is not confirmed.
      - *ace
    sources: [third-party]
  win32:
    type: REG_SZ
    kind: text
    default: null
    onlyByName: true
    setByInstaller: true
    meaning: The path of the DLL that holds this driver. Setup writes it.
    risk: With a wrong path, the engine cannot open this format.
    errors: [3170]
    sources: [Q245524, guide-c]
