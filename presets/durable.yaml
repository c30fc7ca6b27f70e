# yaml-language-server: $schema=../schemas/preset.schema.json
description: Write every change to the file before the program goes on.
settings:
  jet:
    UserCommitSync:
      value: yes
      reason: A transaction is written before CommitTrans returns, so a crash of the program cannot lose it.
      cost: Each commit waits for its write, as by default. A power cut can still lose what Windows has cached, unless the program commits with dbForceOSFlush.
    ImplicitCommitSync:
      value: yes
      reason: Changes outside a transaction are otherwise written later, and a crash loses the latest ones.
      cost: 1500 single-row appends measured 5 to 8 times slower on Jet 4.0 under Wine. Put such loops in a transaction.
