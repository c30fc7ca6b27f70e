components:
  vb6-runtime:
    title: Visual Basic 6 runtime
    sources: [Q189743]
