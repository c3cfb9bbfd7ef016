outputFor: runtime
configure:
  runtime-contract:
    resources:
      Both: {get: Both, post: Both, put: Both, patch: Any}
      Entry: {get: Entry, post: Entry, put: Entry, patch: Any}
      Entries: {get: Entries, post: Entries, put: Entries, patch: Any}
      Machine: {get: Machine, post: Machine, put: Machine, patch: Machine}
      Kit: {get: Kit, post: Kit, put: Kit, patch: AnyObject}
      Twins: {get: Twins, post: Twins, put: Twins, patch: Any}
