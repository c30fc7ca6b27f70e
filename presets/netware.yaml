# yaml-language-server: $schema=../schemas/preset.schema.json
description: Stay under the lock limit of a NetWare file server.
settings:
  jet:
    MaxLocksPerFile:
      value: 128
      reason: NetWare limits the locks of a connection, and going over fails with error 3050 or seems to hang. This is Microsoft's example for that error.
      cost: A transaction that needs more locks either fails with error 3052 or is committed in parts, and then a rollback or a crash leaves it half done.
