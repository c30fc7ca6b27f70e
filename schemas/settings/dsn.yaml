title: The Access ODBC driver, in a DSN
subkey: Engines\Jet
notes:
  - These values belong to one DSN, under its key in ODBC.INI. The subkey has the same name for ACE.
settings:
  MaxBufferSize:
    type: REG_DWORD
    kind: number
    default: { jet-3.5: 512, jet-4.0: 2048, ace: 2048 }
    unit: KB
    special: { 0: automatic }
    meaning: The size of the page cache for connections through this DSN. It should be a multiple of 256.
    notes:
      - Versions 3.00 and 3.51.1713 of the driver ignore it.
      - For a busy web site, Microsoft suggests 8192.
    sources: [odbc-options, Q168686, Q195473, Q177226]
  PageTimeout:
    type: REG_DWORD
    kind: number
    default: 5
    min: 1
    meaning: How long connections through this DSN trust their cache before they look for other users' changes.
    risk: With the default, the Jet 4.0 driver causes network traffic even when idle.
    notes:
      - The unit is in dispute. The documents say ms, yet call the default half a second. The Jet 4.0 driver probably takes 5 as 5 ms, and 5000 is the usual remedy; neither is confirmed.
      - The driver's dialog refuses 0, and version 3.40 of the driver ignores the value.
    sources: [odbc-options, Q238752, Q237994, Q155232]
  Threads:
    type: REG_DWORD
    kind: number
    default: 3
    unit: threads
    meaning: How many background threads the engine runs for connections through this DSN.
    notes:
      - For a busy web site, Microsoft suggests 20.
    sources: [odbc-options, Q177226]
  UserCommitSync:
    type: REG_SZ
    kind: yes-no
    default: 'yes'
    meaning: A commit through this DSN waits until the transaction has been written to the file.
    risk: With no, a crash loses rows that were committed.
    sources: [odbc-options]
  ImplicitCommitSync:
    type: REG_SZ
    kind: yes-no
    default: 'yes'
    meaning: A change made through this DSN outside a transaction waits until it has been written to the file.
    notes:
      - The default is the documented one. Real DSNs often hold an empty string here.
    sources: [odbc-options, third-party]
