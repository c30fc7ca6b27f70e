# yaml-language-server: $schema=../schemas/preset.schema.json
description: Log what the engine sends to ODBC servers. Undo it when you have the logs.
ignore:
  tracing-on: Tracing is what this preset is for.
settings:
  odbc:
    TraceSQLMode:
      value: 1
      reason: SQLOUT.TXT shows the SQL that the server really gets.
      cost: The log grows until it is deleted, and holds whatever data the statements hold.
    TraceODBCAPI:
      value: 1
      reason: ODBCAPI.TXT shows each call to the driver, and so where a connection or query fails.
      cost: Each call costs a write to a log that grows until it is deleted.
