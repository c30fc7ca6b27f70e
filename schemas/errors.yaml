# Error numbers. Only the numbers are stable: the engine's wording follows the language that is installed.
# A setting names the errors that it has to do with.
- number: 429
  text: The DAO object cannot be created
  cure: DAO is not registered for the program's bitness, or DAO 3.5 found no licence key. No engine setting helps. DAO 3.6 needs no licence.
  sources: [Q240377, measured]
- number: 3001
  text: Invalid argument
  cure: SetOption raises this for a number too large for a signed 32-bit integer. Give it a smaller one. The error has other causes too.
  sources: [measured]
- number: 3035
  text: System resource exceeded
  cure: A MaxBufferSize of about 50000 KB or a higher MaxLocksPerFile is often advised, but neither cure is confirmed. ODBC shows the error as HY001, -1011.
  sources: [third-party]
- number: 3046
  text: Could not save, because another user holds a lock
  cure: &locked Let the program wait and try again, and keep transactions short. LockRetry and LockDelay set only how long the engine waits first, about one times the other.
  sources: [error-page]
- number: 3050
  text: Could not lock file
  cure: Give the user the right to create and write files in the database's folder. On a NetWare server, lower MaxLocksPerFile instead; Microsoft's example is 128.
  sources: [error-page, Q305995]
- number: 3052
  text: File sharing lock count exceeded
  cure: Raise MaxLocksPerFile above the number of pages that one transaction changes, or commit more often. Microsoft's examples are 15000 and 200000, and the bulk-load preset sets the second. Do not raise it for a database on a NetWare server.
  sources: [lock-count, error-page, large-update, measured]
- number: 3085
  text: Undefined function in expression
  cure: Check the function's name and the program's references. A function that SandBoxMode blocks may give this error too (not confirmed). Move such a call out of the query rather than turn the sandbox off.
  sources: [error-page, Q239482]
- number: 3146
  text: ODBC call failed
  cure: The cause is in the other entries of DBEngine.Errors. If it is a timeout, which is said to show this way (not confirmed), raise QueryTimeout. TraceSQLMode logs what was sent.
  sources: [error-page]
- number: 3151
  text: ODBC connection failed
  cure: Check the DSN, its bitness, the login and the network. Microsoft names no setting for this error; LoginTimeout matters only if the server is slow to answer.
  sources: [error-page]
- number: 3170
  text: Could not find installable ISAM
  cure: Check the spelling of the connection string, then that the win32 value of the format's key names a DLL that exists. Registering that DLL again restores the key.
  sources: [error-page]
- number: 3186
  text: Could not save, because the page is locked by a named user
  cure: *locked
  sources: [error-page]
- number: 3187
  text: Could not read, because the page is locked by a named user
  cure: *locked
  sources: [error-page]
- number: 3188
  text: Could not update, because another session on this machine holds a lock
  cure: *locked
  sources: [error-page]
- number: 3202
  text: Could not save, because another user holds a lock
  cure: *locked
  sources: [error-page]
- number: 3208
  text: Invalid Deleted setting in the Xbase key
  cure: &invalid Set it to one of its allowed values. "jettune doctor" shows what is wrong with the stored one.
  sources: [error-page]
- { number: 3213, text: Invalid Date setting in the Xbase key, cure: *invalid, sources: [error-page] }
- { number: 3214, text: Invalid Mark setting in the Xbase key, cure: *invalid, sources: [error-page] }
- number: 3218
  text: Could not update, because the page is locked
  cure: *locked
  sources: [error-page]
- { number: 3227, text: Invalid Century setting in the Xbase key, cure: *invalid, sources: [error-page] }
- { number: 3228, text: Invalid CollatingSequence setting, cure: *invalid, sources: [error-page] }
- number: 3234
  text: ODBC remote query timeout expired
  cure: Raise QueryTimeout. A query's own ODBCTimeout property wins over the database's timeout unless it is -1, so check that too.
  sources: [error-page, odbc-timeout]
- { number: 3248, text: Invalid NetworkAccess setting, cure: *invalid, sources: [error-page] }
- { number: 3249, text: Invalid PageTimeout setting for an ISAM driver, cure: *invalid, sources: [error-page] }
- number: 3260
  text: Could not update, because the page is locked by a named user
  cure: *locked
  sources: [error-page]
- { number: 3337, text: Invalid DataCodePage setting, cure: *invalid, sources: [error-page] }
- number: 3407
  text: The server's MSysConf table is malformed
  cure: Drop the table on the ODBC server, or give it the columns Config, chValue, nValue and Comments. No registry setting helps.
  sources: [error-page, dao-help]
- { number: 3419, text: Invalid ParadoxNetStyle setting, cure: *invalid, sources: [error-page] }
- number: 3421
  text: Data type conversion error
  cure: SetOption raises this when a numeric option is given text that is no number. Check the application's stored overrides. The error has other causes too.
  sources: [measured]
- { number: 3433, text: Invalid setting in the Excel key, cure: *invalid, sources: [error-page] }
- number: 3447
  text: The Jet VBA file failed to initialize
  cure: A Jet file is missing or of the wrong version, most often EXPSRV.DLL. "jettune deps" lists the files that a project must ship.
  sources: [Q192934, Q240377]
- number: 3633
  text: Cannot load a Jet DLL
  cure: The VB5 setup wizard leaves Jet out when a project refers only to the DAO compatibility library. "jettune deps" lists the files that a project must ship.
  sources: [Q174488]
