# yaml-language-server: $schema=../schemas/preset.schema.json
description: Wait out short lock conflicts in a database that several users share.
settings:
  jet:
    LockDelay:
      value: 250ms
      reason: A longer pause between attempts sends fewer lock requests to the file server, and outlasts locks of up to about 5 s instead of 2 s.
      cost: A lasting conflict is reported after about 5 s instead of 2 s, and a freed page is noticed up to 250 ms late.
    UserCommitSync:
      value: yes
      reason: Other users can read a transaction as soon as CommitTrans returns. This is the default, held here against drift.
      cost: Each commit waits for the network write.
