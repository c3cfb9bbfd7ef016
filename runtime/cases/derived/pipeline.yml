outputFor: runtime
add: [{pass: derive-variants}, {pass: hide, options: {markers: [x-internal]}}]
configure:
  runtime-contract:
    only: [Note]
    resources:
      Note: {get: Note, post: NoteInput, put: NoteInput, patch: NoteMergePatch}
      Article: {get: Article, post: ArticleInput, put: ArticleInput, patch: ArticleInput}
      Settings: {get: Settings, post: SettingsInput, put: SettingsInput, patch: SettingsMergePatch}
      Rule: {get: Rule, post: RuleInput, put: RuleInput, patch: RuleMergePatch}
      Mix: {get: Mix, post: MixInput, put: MixInput, patch: MixMergePatch}
      Set: {get: Set, post: SetInput, put: SetInput, patch: SetMergePatch}
